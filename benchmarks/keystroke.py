"""Prints the seconds that the form takes to answer for a joint. It runs as a script, under either version."""

import sys
import time

from weldcode.web.app import create_app

_MATERIALS = {"code": "sp-16.13330", "weld": "fillet", "steel": "С255", "process": "manual", "consumable": "Э46А"}
_JOINTS = {
    "lap": {"joint": "lap", "t1": 10, "t2": 12, "leg": 6, "length": 200, "runs": 2, "N": 200},
    "beam": {"joint": "tee", "section": "30Б1", "t2": 16, "leg_flange": 8, "leg_web": 6, "V": 120, "M": 50},
}


def main(joint: str) -> float:
    client, seconds = create_app().test_client(), []
    for typed in range(15):
        start = time.process_time()
        answer = client.get("/parts/joint", query_string=_MATERIALS | _JOINTS[joint] | {"t2": 12 + typed / 10})
        seconds.append(time.process_time() - start)
        assert not any(field["missing"] or field["problem"] for field in answer.json["fields"].values())
    return min(seconds)


if __name__ == "__main__":
    print(main(sys.argv[1]))
