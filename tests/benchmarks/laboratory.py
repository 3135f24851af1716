"""The time and memory of importing a million laboratory results."""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
from measuring import isolated, machine, timed

HEADER = (
    "sys_loc_code,sys_sample_code,sample_date,sample_type_code,matrix_code,start_depth,end_depth,depth_unit,cas_rn,"
    "chemical_name,analytic_method,fraction,result_type_code,reportable_result,detect_flag,result_value,result_unit,"
    "lab_qualifiers,reporting_detection_limit,detection_limit_unit,x_coord,y_coord\n"
)


def write_export(path, digits):
    """An EQuIS export of 2,000 wells, 25 visits and 20 analytes, with a fifth not detected."""
    generator = np.random.default_rng(1)
    with path.open("w") as file:
        file.write(HEADER)
        for well, (x, y) in enumerate(1000 * generator.random((2000, 2))):
            for visit, values in enumerate(generator.lognormal(1, 1.2, (25, 20)).tolist()):
                sample = f"MW-{well},MW-{well}-{visit},{2000 + visit}-03-14,N,WG,1.5,3,m"
                for analyte, value in enumerate(values):
                    unit, factor = ("mg/L", 0.001) if visit % 5 == 0 else ("ug/L", 1)
                    result = f"Y,{value * factor:.{digits}g},{unit}," if value > 1 else f"N,,{unit},U"
                    file.write(f"{sample},7-{analyte},Analyte {analyte},SW8260,T,TRG,Yes,{result},1,ug/L,{x},{y}\n")


def import_it(path):
    from condsim.core import importlab

    warnings.simplefilter("ignore")
    timed(lambda: importlab(path, crs="EPSG:3857", folder=Path(path).parent, progress=False))


if __name__ == "__main__":
    if sys.argv[1:]:
        import_it(sys.argv[1])
    else:
        print(machine())
        for digits in (3, 9):
            with tempfile.TemporaryDirectory() as folder:
                write_export(export := Path(folder) / "results.csv", digits)
                print(f"{digits} digits, {export.stat().st_size / 1e6:.0f} MB:", isolated(__file__, export))
