"""The config, as the rules use it."""

from pathlib import Path
from typing import Any

import yaml

QUICK_LENGTH = 11
SCOPE = ("lengths", "theorem_lengths", "table2_degree", "quick")
LISTS = ("lengths", "theorem_lengths", "frontier_lengths", "frontier_degrees", "sweep_lengths")


def settle(config: dict[str, Any], quick: bool) -> None:
    """Read the values given on the command line, and narrow the lengths for a quick run."""
    config["quick"] = quick or yaml.safe_load(str(config["quick"]))
    for key in LISTS:
        given = config[key] if isinstance(config[key], list) else str(config[key]).split(",")
        config[key] = [int(v) if str(v).strip().isdigit() else v for v in given]
        if config["quick"] is True:
            config[key] = [v for v in config[key] if not isinstance(v, int) or v <= QUICK_LENGTH]
    if config["quick"] is True and isinstance(config["table2_degree"], int):
        config["table2_degree"] = min(config["table2_degree"], QUICK_LENGTH - 3)


def is_whole(config: dict[str, Any]) -> bool:
    """Whether the run computes all that the snapshot holds."""
    default = yaml.safe_load(Path(__file__).with_name("config.yaml").read_bytes())
    return all(config[key] == default[key] for key in SCOPE)
