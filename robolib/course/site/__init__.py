"""The book as a static site, and the student kit that it offers for download.

`source` reads a page, `execute` runs it, `references` and `render` turn it into the notebook that Sphinx
sets and the one that readers download, and `build` joins the steps. `selection` says what goes in, and
`commands` and `handover` are the two ways to start a build.
"""
