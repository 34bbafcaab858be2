# A page that does not exist, or that a course leaves out, is skipped, and so is a part left empty.
format: jb-book
root: book/index
parts:
  - caption: Start
    chapters:
      - file: book/setup
      - file: book/exercises
      - file: book/assignments
      - file: book/01-introduction
  - caption: Describing motion
    chapters:
      - file: book/02-configuration-space
      - file: book/03-rigid-motions
  - caption: Kinematics
    chapters:
      - file: book/04-forward-kinematics
      - file: book/05-velocity-kinematics
      - file: book/06-inverse-kinematics
      - file: book/07-closed-chains
  - caption: Dynamics, planning and control
    chapters:
      - file: book/08-dynamics
      - file: book/09-trajectories
      - file: book/10-motion-planning
      - file: book/11-motion-control
  - caption: Hands and wheels
    chapters:
      - file: book/12-grasping
      - file: book/13-mobile-robots
  - caption: The whole robot
    chapters:
      - file: book/14-actuators-sensors
      - file: book/15-robot-programming
      - file: book/16-force-control
      - file: book/17-visual-servoing
      - file: book/18-capstone
  - caption: Appendices
    chapters:
      - glob: book/[a-z]-*
  - caption: Library reference
    chapters:
      - file: book/api-geometry
      - file: book/api-mechanics
      - file: book/api-motion
      - file: book/api-control
      - file: book/api-notebooks
