PYTHON ?= python3
BIN := .venv/bin
NPM := scripts/with-node.sh npm --prefix vscode-extension
MODULES := vscode-extension/node_modules/.installed

.PHONY: help setup demo test test-install test-editor lint benchmark vsix
# Several targets install into the same folders.
.NOTPARALLEL:

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile

setup: .venv/.installed-dev ## Install Bunkei and its development tools in .venv

demo: .venv/.installed ## Check the tutorial, catch a mistake and translate a sentence
	@PATH="$(CURDIR)/$(BIN):$$PATH" scripts/demo.sh

test: setup ## Run the Python tests
	$(BIN)/pytest -n 2

test-install: setup ## Install from a wheel and from a git URL into fresh environments, and use both
	scripts/test-install.sh

test-editor: setup ## Lint the extension, test its grammars, and drive real Neovim and VS Code; pass Playwright's options in ARGS
	@scripts/editor-tools.sh node browser neovim
	$(BIN)/pytest tests/editors
	@$(MAKE) --no-print-directory vsix
	$(NPM) run lint
	$(NPM) run test:grammar
	@scripts/install-code-server.sh >/dev/null
	$(NPM) run test:editor -- $(ARGS)

lint: setup ## Check the Python's style, types and layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/.installed-bench ## Measure speed beside lt-comp and NLTK; pass options in ARGS
	@$(BIN)/python -m benchmarks.speed $(ARGS)

vsix: .venv/.installed $(MODULES) ## Build the VS Code extension as build/bunkei.vsix
	scripts/build-vsix.sh

$(BIN)/pip:
	@scripts/create-venv.sh "$(PYTHON)"

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -e .
	@touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -e ".[dev]"
	@touch .venv/.installed $@

.venv/.installed-bench: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -e ".[bench]"
	@touch .venv/.installed $@

$(MODULES): vscode-extension/package-lock.json
	@scripts/editor-tools.sh node
	$(NPM) ci --ignore-scripts --no-audit --no-fund
	@touch $@
