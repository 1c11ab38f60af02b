import pytest
import yaml


@pytest.fixture
def condenser(duties):
    return yaml.safe_load((duties / "condenser.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def evaporator(duties):
    return yaml.safe_load((duties / "evaporator.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def saved(tmp_path):
    def save(duty):
        path = tmp_path / "duty.yaml"
        path.write_text(duty if isinstance(duty, str) else yaml.safe_dump(duty, allow_unicode=True), "utf-8")
        return path

    return save
