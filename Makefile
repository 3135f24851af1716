# Every target creates the environment in $(ENV) if it is not there yet.
ENV ?= .environment
RUN = bash scripts/in-environment.sh "$(ENV)"

.PHONY: demo test lint zip bench environment

demo: environment
	@$(RUN) python scripts/demo.py build/demo

test: lint
	OPENBLAS_NUM_THREADS=1 $(RUN) python -m pytest -n auto --maxprocesses 4

lint: environment
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) bash scripts/check-types.sh

zip:
	python3 scripts/build_zip.py dist

BENCH ?= simulation
bench: environment
	$(RUN) python -m pip install --quiet geone exactextract gstlearn gstools
	for name in $(BENCH); do $(RUN) python tests/benchmarks/$$name.py || exit 1; done

environment:
	@bash scripts/create-environment.sh "$(ENV)"
