# Every target creates the environment in $(ENV) if it is not there yet.
ENV ?= .environment
RUN = bash scripts/in-environment.sh "$(ENV)"
PYTEST = OPENBLAS_NUM_THREADS=1 $(RUN) python -m pytest -n auto --maxprocesses 4 --dist worksteal

# Without compiled modules, each of the tests' many processes would compile the plugin anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: i18n demo test test-slow lint docs pictures zip bench environment

demo: environment
	@$(RUN) python scripts/demo.py build/demo

test: lint
	$(PYTEST) -m "not slow"

test-slow: environment
	$(PYTEST) -m slow

lint: environment
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) bash scripts/check-types.sh
	$(RUN) bandit --quiet --recursive __init__.py core plugin

docs: environment
	$(RUN) python scripts/build_reference.py
	$(RUN) python scripts/build_stub.py
	$(RUN) python scripts/build_synopses.py

pictures: environment
	$(RUN) python scripts/build_pictures.py

i18n: environment
	$(RUN) python scripts/update_catalogues.py $(NEW)

zip:
	python3 scripts/build_zip.py dist

BENCH ?= simulation
bench: environment
	$(RUN) python -m pip install --quiet geone exactextract gstlearn gstools
	for name in $(BENCH); do $(RUN) python tests/benchmarks/$$name.py || exit 1; done

environment:
	@bash scripts/create-environment.sh "$(ENV)"
