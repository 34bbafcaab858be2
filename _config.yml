# `jupyter-book build .` and `robolib book build` make the same site. In both, robolib executes the pages.
title: Robotics, a textbook that runs
author: the robolib project
copyright: ""

execute:
  execute_notebooks: "off"

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  favicon: _static/mark.svg
  use_multitoc_numbering: false

latex:
  use_jupyterbook_latex: false

sphinx:
  config:
    extensions:
      - myst_nb
      - sphinx_book_theme
      - sphinx_copybutton
      - sphinx_design
      - sphinx_external_toc
      - robolib.course.site.extension
    language: en
    add_module_names: false
    toc_object_entries_show_parents: hide
    html_context: {default_mode: auto}
    html_copy_source: false
    html_show_copyright: false
    html_use_index: false
    html_theme_options:
      article_header_end: [article-header-buttons.html]
      footer_content_items: [extra-footer.html]
      extra_footer: The text, problems and solutions are model-written. The code on this page ran when the page was built.
      home_page_in_toc: false
      navbar_persistent: []
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
      search_bar_text: Search this book
      use_download_button: false
      use_fullscreen_button: false
    math_eqref_format: ({number})
    myst_dmath_double_inline: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    numfig_format: {figure: Figure %s, table: Table %s, code-block: Listing %s, section: Section %s}
    mathjax3_config:
      options: {enableMenu: false}
      tex:
        macros:
          R: \mathbb{R}
          SO: \mathrm{SO}
          SE: \mathrm{SE}
          so: \mathfrak{so}
          se: \mathfrak{se}
          Ad: \mathrm{Ad}
          ad: \mathrm{ad}
          T: \mathsf{T}
          tr: \operatorname{tr}
          diag: \operatorname{diag}
          rank: \operatorname{rank}
          atantwo: \operatorname{\mathrm{atan2}}
