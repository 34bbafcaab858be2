"""What a course keeps about its students: the roster, submissions, deadlines and results."""
