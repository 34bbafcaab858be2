# make course     build the book, then set, grade and solve a homework for a sample class
# make test       lint, types, the book and the tests, with the browser
# make test-full  the same, and the long tests: every variant of every exercise, every page, every install
# make quick      lint and the tests that take moments
# make lint       ruff, import-linter and ESLint
# make types      mypy and tsc
# make book       the site alone, in _build/html
# make pins       write constraints.txt from the versions in the environment

PYTHON ?= python3
VENV ?= .venv
JOBS ?= 2
COURSE ?= _course
ASSIGNMENT ?= hw1

BIN = $(VENV)/bin
ROBOLIB = "$(BIN)/robolib"
PYTEST = OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 "$(BIN)/pytest" -n $(JOBS) --dist worksteal
# These build sites, grade classes or simulate whole tasks, and even collecting them takes long.
NOT_QUICK = robolib/course $(addprefix tests/,assignments book browser course page \
    mobile/test_capstone.py model/test_urdf_third_party.py programming/test_tasks.py)
SETTINGS = "$(COURSE)/course.toml"

# Without npm the JavaScript goes unchecked, which under CI is a failure.
ifeq ($(shell command -v npm),)
with-node = @echo "npm is not installed, so this was not run: $(1)" >&2; test "$$CI" != true
else
with-node = node_modules/.bin/$(1)
NODE_TOOLS = node_modules/.has-tools
endif

.PHONY: course test test-full quick book lint types system-packages checked-site pins
.NOTPARALLEL:

course: book
	$(ROBOLIB) course init "$(COURSE)"
	grep -q '^\[assignments.hw1\]' $(SETTINGS) || cat tools/sample-homework.toml >> $(SETTINGS)
	$(ROBOLIB) course release $(ASSIGNMENT) --course "$(COURSE)"
	$(ROBOLIB) course sample $(ASSIGNMENT) --students 6 --mistakes --course "$(COURSE)"
	$(ROBOLIB) course grade $(ASSIGNMENT) --course "$(COURSE)"
	sed 's/^# drop = \(.*\)  # after marking$$/drop = \1/' $(SETTINGS) > $(SETTINGS).new && mv $(SETTINGS).new $(SETTINGS)
	$(ROBOLIB) course export $(ASSIGNMENT) --course "$(COURSE)"
	$(ROBOLIB) course feedback $(ASSIGNMENT) --course "$(COURSE)"
	$(ROBOLIB) course solutions $(ASSIGNMENT) --force --course "$(COURSE)"
	@echo
	@echo "Book              _build/html/index.html (read it with: $(BIN)/robolib book serve)"
	@echo "Student kit       _build/html/kit/robolib-kit.zip"
	@echo "Course settings   $(COURSE)/course.toml"
	@echo "Student notebook  $(COURSE)/release/$(ASSIGNMENT)/"
	@echo "Submissions       $(COURSE)/submitted/"
	@echo "Feedback          $(COURSE)/feedback/"
	@echo "Worked solutions  $(COURSE)/solutions/"
	@echo "Class page        $(COURSE)/reports/$(ASSIGNMENT)-class.html"
	@echo "Grade sheet       $(COURSE)/reports/$(ASSIGNMENT)-grades.csv"

book: $(VENV)/.has-instructor
	$(ROBOLIB) book build

test: checked-site
	ROBOLIB_SITE=_build/html $(PYTEST) -ra --durations 10 -m "not full"

test-full: checked-site
	ROBOLIB_SITE=_build/html $(PYTEST) -ra --durations 10

quick: lint
	$(PYTEST) -q -m "not slow and not browser and not full" $(addprefix --ignore=,$(NOT_QUICK))

checked-site: system-packages lint types
	$(ROBOLIB) book build

system-packages:
	@sh tools/system-packages.sh

types: $(VENV)/.has-test $(NODE_TOOLS)
	"$(BIN)/mypy"
	$(call with-node,tsc -p .)
	$(call with-node,tsc -p tools/types)

lint: $(VENV)/.has-test $(NODE_TOOLS)
	"$(BIN)/ruff" check
	"$(BIN)/ruff" format --check
	"$(BIN)/lint-imports"
	$(call with-node,eslint --cache --cache-location node_modules/.cache/eslint .)

pins:
	"$(BIN)/python" -m pip list --format freeze --exclude robolib --exclude pip > constraints.txt

node_modules/.has-tools: package.json robolib/course/site/runtime_sources/package.json
	rm -rf node_modules
	npm install --no-package-lock --no-audit --no-fund --ignore-scripts --install-links --include=dev
	@touch "$@"

$(VENV)/.has-%: pyproject.toml constraints.txt
	@test -x "$(BIN)/pip" || { \
	    "$(PYTHON)" -c 'import sys; sys.exit(sys.version_info < (3, 11) and "robolib needs Python 3.11 or later: make PYTHON=python3.11")' \
	    && "$(PYTHON)" -m venv "$(VENV)"; }
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[$*]"
	@touch "$@"
