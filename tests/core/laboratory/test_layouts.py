"""The same few results in every layout that laboratories deliver."""

import geopandas
import numpy as np
import openpyxl
import pandas
import pytest
from cases import CASES
from exports import Imported
from shapely.geometry import Point

from condsim.core import InputError

SAME = ["BH1 120 <1", "BH2 45.5 3"]
LAYOUTS = {
    "long": """
        Well,Parameter,Result,Units
        BH1,Lead,120,mg/kg
        BH1,Arsenic,<1,mg/kg
        BH2,Lead,45.5,mg/kg
        BH2,Arsenic,3,mg/kg""",
    "long under titles, with semicolons": """
        Report 17, Old Gasworks
        Client:;Acme

        Borehole ID;Determinand;Concentration (mg/kg)
        BH1;Lead;120
        BH1;Arsenic;< 1,0
        Borehole ID;Determinand;Concentration (mg/kg)
        BH2;Lead;45,5
        BH2;Arsenic;3
        End of report""",
    "long with a site and a description": """
        Site,Location,Sample ID,Analyte,Value,Unit,Detected,RL
        Works,north yard,BH1,Lead,120,mg/kg,Y,1
        Works,north yard,BH1,Arsenic,,mg/kg,N,1
        Works,north yard,BH2,Lead,45.5,mg/kg,Y,1
        Works,north yard,BH2,Arsenic,3,mg/kg,Y,1""",
    "long with tabs and units in the cells": "Point\tCompound\tResult\nBH1\tLead\t120 mg/kg\nBH1\tArsenic\t<1 mg/kg\n"
    "BH2\tLead\t45.5 mg/kg\nBH2\tArsenic\t3 mg/kg\n",
    "EQuIS with converted results": """
        sys_loc_code,sys_sample_code,chemical_name,report_result_value,report_result_unit,report_result_limit,\
reporting_detection_limit,detection_limit_unit,result_unit,detect_flag
        BH1,A,Lead,120,mg/kg,1,1000,ug/kg,ug/kg,Y
        BH1,A,Arsenic,1,mg/kg,1,1000,ug/kg,ug/kg,N
        BH2,B,Lead,45.5,mg/kg,1,1000,ug/kg,ug/kg,Y
        BH2,B,Arsenic,3,mg/kg,1,1000,ug/kg,ug/kg,Y""",
    "wide": "Sample,Lead (mg/kg),Arsenic [mg/kg],Comment\nBH1,120,<1,wet\nBH2,45.5,3,\n",
    "wide with units in names": "Hole,Lead_mg_kg,Arsenic mg/kg\nBH1,120,1 U\nBH2,45.5,3 J\n",
    "wide with rows of units and limits": """
        Location,Lead,Arsenic
        Units,mg/kg,mg/kg
        LOD,2,1
        BH1,120,ND
        BH2,45.5,3""",
    "wide with named companions": """
        Location,Lead,Arsenic,Arsenic_flag,Lead_flag,Arsenic RL,Units
        BH1,120,,U,,1,mg/kg
        BH2,45.5,3,,J,1,mg/kg""",
    "wide with a qualifier after each": "Location,Lead (mg/kg),Q,Arsenic (mg/kg),Q\nBH1,120,,1,U\nBH2,45.5,J,3,\n",
    "wide with a prefix before each": "Location,Prefix,Lead (mg/kg),Prefix,Arsenic (mg/kg)\nBH1,,120,<,1\nBH2,,45.5,,3",
    "wide with merged headings": """
        ,Lead (mg/kg),,,Arsenic (mg/kg),,
        Location,Result,Qual,RL,Result,Qual,RL
        BH1,120,,2,,U,1
        BH2,45.5,,2,3,,1""",
    "ESdat's crosstab": """
        ,,,Metals,
        ,,,Lead,Arsenic
        ,,,mg/kg,mg/kg
        EQL,,,5,1
        Residential guideline,,,300,100
        Location Code,Field ID,Date,,
        BH1,BH1_A,14 Mar 2024,120,<1
        BH2,BH2_A,14 Mar 2024,45.5,3""",
    "wide with a column for each date": """
        Well,Analyte,Units,2024-01-02,2024-05-02
        BH1,Lead,mg/kg,120,
        BH1,Arsenic,mg/kg,<1,
        BH2,Lead,mg/kg,,45.5
        BH2,Arsenic,mg/kg,,3""",
    "a certificate with surrogates": """
        Matrix:,SOIL,,Sample Type:,REG,REG
        Project:,Gasworks,,Sample date:,14/03/2024,15/03/2024
        ,,,Client sample ID (Primary):,BH1,BH2
        ,,,Client sample ID (Secondary):,,
        Analyte grouping/Analyte,Method,Unit,LOR,,
        EG005T: Total Metals by ICP-AES,,,,,
        Lead,Probe,mg/kg,5,120,45.5
        Arsenic,ICP,mg/kg,1,<1,3
        Zinc,ICP,mg/kg,1,----,----
        EP080S: Surrogates,,,,,
        Toluene-D8,GC,%,0.2,98,99""",
    "across": "Analyte,Units,LOR,BH1,BH2\nLead,mg/kg,5,120,45.5\nArsenic,mg/kg,1,<LOR,3\n",
    "across without headings": ",BH1,BH2\nLead (mg/kg),120,45.5\nArsenic (mg/kg),<1,3\n",
    "across under one label": "Sample ID,BH1,BH2\nLead (mg/kg),120,45.5\nArsenic (mg/kg),<1,3\n",
    "a certificate": """
        Analytical Report Number: 24-1234,,,,,
        Location:,Old Gasworks,,,,
        Lab Sample Number,,,,100231,100232
        Sample Reference,,,,BH1,BH2
        Sample Number,,,,None Supplied,None Supplied
        Depth (m),,,,0.50,0.20-0.40
        Date Sampled,,,,14/03/2024,14/03/2024
        Time Taken,,,,0900,1000
        Analytical Parameter (Soil Analysis),Units,Limit of detection,Accreditation Status,,
        Heavy Metals,,,,,
        Lead,mg/kg,1,MCERTS,120,45.5
        Arsenic,mg/kg,1,MCERTS,< 1.0,3
        U/S = Unsuitable Sample,,,,,""",
    "a certificate with labels beside the samples": """
        Client: Acme,,,,Chemtest Job No.:,24-1,24-1
        ,,,,Client Sample ID.:,BH1,BH2
        ,,,,Sample Type:,SOIL,SOIL
        ,,,,Top Depth (m):,0.5,1.0
        Determinand,Accred.,SOP,Units,LOD,,
        Lead,M,2450,mg/kg,0.5,120,45.5
        Arsenic,M,2450,mg/kg,1.0,< 1.0,3""",
    "a certificate with qualifiers": """
        Location,,,BH1,,,BH2,,
        Sample Date,,,3/14/2024,,,3/14/2024,,
        Analyte,Screening Level,Units,Result,Q,RL,Result,Q,RL
        Lead,400,mg/kg,120,,2,45.5,J,2
        Arsenic,20,mg/kg,ND,U,1,3,,1""",
    "a certificate with unnamed qualifiers": """
        Sample ID,,BH1,,BH2,
        Date,,2024-03-14,,2024-03-14,
        Lead,mg/kg,120,,45.5,J
        Arsenic,mg/kg,1,U,3,""",
    "a certificate of two pages": """
        Sample ID,,BH1,Trip Blank
        Depth,m,0.5,
        Parameter,Unit,,
        Lead,mg/kg,120,<1
        Arsenic,mg/kg,<1,<1
        Sample ID,,BH2
        Depth,m,0.5
        Parameter,Unit,
        Lead,mg/kg,45.5
        Arsenic,mg/kg,3""",
    "a certificate with signs in their own columns": """
        Client:,Acme,,,,
        Location:,Old Gasworks,,,,
        Lab ID,,,901,,902
        Analyte,Units,,BH1,,BH2
        Lead,mg/kg,,120,,45.5
        Arsenic,mg/kg,<,1,,3""",
    "wide with signs in unnamed columns": "Well,,Lead (mg/kg),,Arsenic (mg/kg)\nBH1,,120,<,1\nBH2,,45.5,,3\n",
    "long with unusual headings": """
        Site,Well,Analyte,Op,Result,Reported in,Lab LOD Value
        Spike Island,BH1,Lead,,120,mg/kg,1
        Spike Island,BH1,Arsenic,<,,mg/kg,1
        Spike Island,BH2,Lead,=,45.5,mg/kg,1
        Spike Island,BH2,Arsenic,,3,mg/kg,1""",
    "long with units in the names": "Well,Test,Result,Below LOD?\nBH1,Lead (mg/kg),120,no\nBH1,Arsenic (mg/kg),1,yes\n"
    "BH2,Lead (mg/kg),45.5,no\nBH2,Arsenic (mg/kg),3,no\n",
    "two pages that the header names": """
        Analyte,Units,BH1,BH9
        Lead,mg/kg,120,-
        Arsenic,mg/kg,<1,-
        Analyte,Units,BH2,BH8
        Lead,mg/kg,45.5,-
        Arsenic,mg/kg,3,-""",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_table_quietly(tmp_path, name):
    found = Imported(tmp_path, LAYOUTS[name])
    assert found.table("place", "Lead", "Arsenic") == SAME
    assert found.analytes == {"Lead": "mg/kg", "Arsenic": "mg/kg"}
    assert found.table("x", "y") == ["1037 5011", "1074 5044"]
    assert not found.warnings


def test_equis(tmp_path):
    head = (
        "#sys_sample_code,sys_loc_code,sample_date,sample_type_code,parent_sample_code,matrix_code,start_depth,"
        "end_depth,depth_unit,cas_rn,chemical_name,fraction,result_type_code,reportable_result,detect_flag,result_value,"
        "result_unit,lab_qualifiers,validator_qualifiers,method_detection_limit,reporting_detection_limit,"
        "detection_limit_unit,analysis_date\n"
    )
    rows = [
        ("A,BH1", "N,", "Lead,T,TRG,Yes,Y,12,ug/L,,"),
        ("A,BH1", "N,", "Lead,D,TRG,Yes,N,,ug/L,U,"),
        ("A,BH1", "N,", "Benzene,N,TRG,No,Y,900,ug/L,E,"),
        ("A,BH1", "N,", "Benzene,N,TRG,Yes,Y,1.2,mg/L,D,"),
        ("A,BH1", "N,", "Toluene-d8,N,SUR,Yes,Y,98,%,,"),
        ("DUP-01,", "FD,A", "Lead,T,TRG,Yes,Y,14,ug/L,,"),
        ("A-X,BH1", "MS,A", "Lead,T,SC,Yes,Y,512,ug/L,,"),
        ("QC7,BH1", "EB,", "Lead,T,TRG,Yes,Y,77,ug/L,,"),
        ("B,BH2", "N,", "Lead,T,TRG,Yes,Y,30,ug/L,,R"),
        ("B,BH2", "N,", "Lead,D,TRG,Yes,Y,2.5,ug/L,B,U"),
        ("B,BH2", "N,", "Benzene,N,TRG,Yes,Y,4,ug/L,J,"),
        ("C,BH3", "N,", "Benzene,N,TRG,Yes,N,,ug/L,U,"),
    ]
    text = "".join(f"{a},03/14/2024 10:30,{b},WG,10,15,ft,1-1,{c},0.0005,0.002,mg/L,03/20/2024\n" for a, b, c in rows)
    found = Imported(tmp_path, head + text)
    assert found.table("place", "date", "depth_from", "depth_to", "Lead (total)", "Lead (dissolved)", "Benzene") == [
        "BH1 2024-03-14 10 15 14 <2 1200",
        "BH2 2024-03-14 10 15 _ <2.5 4",
        "BH3 2024-03-14 10 15 _ _ <2",
    ]
    assert all(name in found.report for name in ("A-X", "QC7", "Toluene-d8", "rejected (row 10 Lead)"))


CHEMISTRY = """
    SampleCode,ChemCode,OriginalChemName,Prefix,Result,Result_Unit,Total_or_Filtered,Result_Type,EQL,EQL_Units
    S1,7439-92-1,Lead,,120,mg/kg,T,REG,5,mg/kg
    S1,7439-92-1,Lead,,0.3,mg/L,T,leached_REG,0.1,mg/L
    S2,7439-92-1,Lead,<,2,mg/kg,T,REG,5,mg/kg
    S3,7439-92-1,Lead,,150,mg/kg,T,REG,5,mg/kg
    S4,7439-92-1,Lead,,9,mg/kg,T,REG,5,mg/kg
    S5,7439-92-1,Lead,,999,mg/kg,T,REG,5,mg/kg"""
SAMPLES = """
    SampleCode,Sampled_Date_Time,Field_ID,Depth,Matrix_Type,Sample_Type,Parent_Sample,Lab_SampleID
    S1,14 Mar 24 10:00 AM,BH1_0.5,0.4-0.6,Soil,Normal,,1
    S2,14 Mar 24,BH2_1.0,1.0,Soil,Normal,,2
    S3,14 Mar 24,QC01,,Soil,Field_D,S1,3
    S4,14 Mar 24,QC02,,Water,Rinsate,,4
    S5,14 Mar 24,BH2_1.0,1.0,Soil,LAB_D,S2,5"""


def test_esdat_with_its_sample_file(tmp_path):
    found = Imported(tmp_path, CHEMISTRY, samples=SAMPLES, locations="LocCode,x_coord,y_coord\nBH1,5,6\nBH2,70,9\n")
    assert found.table("place", "date", "depth_from", "depth_to", "Lead (soil)", "Lead (leachate)") == [
        "BH1 2024-03-14 0.4 0.6 150 0.3",
        "BH2 2024-03-14 1 1 <2 _",
    ]
    with pytest.raises(InputError, match=r"results\.csv, row 2: no name in 'SampleCode'.*SAMPLES"):
        Imported(tmp_path, CHEMISTRY)


@pytest.mark.parametrize("parameter", ["samples", "locations"])
def test_a_sample_file_may_hold_the_coordinates(tmp_path, parameter):
    table = "SampleCode,LocCode,Sample_Type,Sampled_Date_Time,x_coord,y_coord\n" + "".join(
        f"S{i},{row}\n"
        for i, row in enumerate(["A,Normal,2024-03-14,5,6", "B,Normal,2024-03-15,70,9", "A,Trip_B,2024-03-14,5,6"], 1)
    )
    found = Imported(tmp_path, CHEMISTRY, **{"locations": None, parameter: table})
    assert found.table("place", "x", "date", "Lead (mg/kg)" if "Lead (mg/kg)" in found.analytes else "Lead") == [
        "A 5 2024-03-14 120",
        "B 70 2024-03-15 <2",
    ]


def test_the_water_quality_portal_with_its_stations(tmp_path):
    text = """
        ActivityIdentifier,ActivityTypeCode,ActivityMediaName,ActivityStartDate,MonitoringLocationIdentifier,\
ActivityLocation/LatitudeMeasure,ActivityLocation/LongitudeMeasure,ResultDetectionConditionText,CharacteristicName,\
ResultSampleFractionText,ResultMeasureValue,ResultMeasure/MeasureUnitCode,MeasureQualifierCode,ResultStatusIdentifier,\
DetectionQuantitationLimitMeasure/MeasureValue,DetectionQuantitationLimitMeasure/MeasureUnitCode
        a,Sample-Routine,Water,2020-05-01,USGS-1,,,,Zinc,Dissolved,12,ug/l,,Accepted,,
        b,Sample-Routine,Water,2020-05-01,USGS-2,,,Not Detected,Zinc,Dissolved,,,,Accepted,0.005,mg/l
        c,Quality Control Sample-Field Blank,Water,2020-05-01,USGS-2,,,,Zinc,Dissolved,50,ug/l,,Accepted,,
        d,Sample-Routine,Water,2020-06-01,USGS-2,,,,Zinc,Dissolved,70,ug/l,,Rejected,,
        e,Sample-Routine,Water,2020-07-01,USGS-2,,,Present Above Quantification Limit,Zinc,Dissolved,,,,Final,900,ug/l
        f,Quality Control Sample-Field Replicate,Water,2020-05-01,USGS-1,,,,Zinc,Dissolved,13,ug/l,SUS,Final,,"""
    stations = """
        MonitoringLocationIdentifier,MonitoringLocationName,LatitudeMeasure,LongitudeMeasure,\
HorizontalCoordinateReferenceSystemDatumName
        USGS-1,Creek,43.1,-89.7,NAD83
        USGS-2,Creek,43.2,-89.6,NAD83"""
    found = Imported(tmp_path, text, locations=stations)
    assert found.table("place", "x", "date", "Zinc") == [
        "USGS-1 -89.7 2020-05-01 13",
        "USGS-2 -89.6 2020-05-01 <5",
        "USGS-2 -89.6 2020-07-01 >900",
    ]
    assert "NAD83" in found.log


def test_the_portals_newer_columns(tmp_path):
    text = """
        Location_Identifier,Location_Latitude,Location_Longitude,Activity_StartDate,Result_ResultDetectionCondition,\
Result_Characteristic,Result_MethodSpeciation,Result_Measure,Result_MeasureUnit,DetectionLimit_MeasureA,\
DetectionLimit_MeasureUnitA,DetectionLimit_MeasureB,DetectionLimit_MeasureUnitB
        W1,43.1,-89.7,2023-07-25,,Nitrate,as N,2.7,mg/L,,,0.04,mg/L
        W1,43.1,-89.7,2023-07-25,,Nitrate,as NO3,12,mg/L,,,,
        W1,43.1,-89.7,2023-08-25,Not Detected,Nitrate,as N,,,0.08,mg/L,40,ug/L
        W1,43.1,-89.7,2023-09-25,Not Detected,Nitrate,as N,,,,,40,ug/L"""
    found = Imported(tmp_path, text, locations=None)
    assert found.table("Nitrate (as N)", "Nitrate (as NO3)") == ["2.7 12", "<0.08 _", "<0.04 _"]


def test_ags4(tmp_path):
    found = Imported(tmp_path, CASES / "small.ags", locations=None)
    assert found.table("place", "x", "depth_from", "Lead") == [
        "TP1 400010 0.5 120",
        "TP2 400020 0.5 <1",
        "TP3 400030 1 45",
    ]
    text = """
        "GROUP","GCHM"
        "HEADING","LOCA_ID","SAMP_TOP","SAMP_TYPE","GCHM_CODE","GCHM_RESL","GCHM_UNIT"
        "DATA","A","0.5","BLK","WS","<10","mg/l"

        "GROUP","ERES"
        "HEADING","LOCA_ID","SAMP_TOP","SAMP_TYPE","ERES_NAME","ERES_RVAL","ERES_RUNI","ERES_RTXT","ERES_DETF","ERES_RRES"
        "DATA","A","0.50","BLK","Lead","12","mg/kg","12.0","N","N"
        "DATA","A","0.50","BLK","Asbestos","","-","Chrysotile","N","N"
        "DATA","B","1.00","ES","Lead","1","mg/kg","<1","N","N"
        "DATA","C","1.00","ES","Lead","7","mg/kg","7","N","N"

        "GROUP","SAMP"
        "HEADING","LOCA_ID","SAMP_TOP","SAMP_TYPE","SAMP_BASE","SAMP_DTIM"
        "DATA","A","0.50","BLK","0.80","2017-04-19T00:00"

        "GROUP","ABBR"
        "HEADING","ABBR_HDNG","ABBR_CODE","ABBR_DESC"
        "DATA","GCHM_CODE","WS","Sulphate"

        "GROUP","LOCA"
        "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GREF","LOCA_LOCX","LOCA_LOCY"
        "DATA","A","264550","666183","OSGB","1","2"
        "DATA","B","264650","666283","OSGB","3","4"
        "DATA","C","","","","5","6"
        """
    found = Imported(tmp_path, text, "site.ags", None)
    assert found.table("place", "date", "depth_to", "Lead", "Sulphate") == ["A 2017-04-19 0.8 12 <10", "B _ 1 <1 _"]
    assert all(
        part in found.log for part in ("without coordinates (C)", "ERES_DETF", "ERES_RRES", "(Asbestos)", "OSGB")
    )


def test_sections_keep_one_analyte_apart(tmp_path):
    text = """
        Location,,BH1,,BH2
        Depth (ft),,1,3,1
        Analyte,Units,,,
        Total Metals,,,,
        Lead,ug/l,20,30,40
        Dissolved Metals,,,,
        Lead,ug/l,2,3,4"""
    found = Imported(tmp_path, text)
    assert found.table("place", "depth_from", "Lead", "Lead (dissolved)") == ["BH1 1 20 2", "BH1 3 30 3", "BH2 1 40 4"]


def test_a_row_of_fractions(tmp_path):
    found = Imported(tmp_path, "Sample ID,Lead,Lead\n,Total,Dissolved\n,ug/l,mg/l\nBH1,5,0.003\n")
    assert found.analytes == {"Lead": "ug/l", "Lead (dissolved)": "mg/l"}


def test_a_workbook_with_its_places_on_another_sheet(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Wells": [("Well", "X", "Y"), (1, 10.5, 20), (2, 90, 25)],
        "Data": [("Well", "Date", "Analyte", "Result"), (1, pandas.Timestamp("2024-02-01"), "Lead", 1.234)],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    found = Imported(tmp_path, tmp_path / "a.xlsx", locations=None)
    assert (found.table("place", "x", "date", "Lead"), found.warnings) == (["1 10.5 2024-02-01 1.234"], [])


def test_locations_may_be_a_layer_or_a_frame(tmp_path):
    layer = geopandas.GeoDataFrame({"kind": ["a", "b"], "tag": ["BH2", "BH1"]}, geometry=[Point(3, 4), Point(50, 6)])
    frame = pandas.DataFrame({"tag": ["BH2", "BH1"], "x": [3, 50], "y": [4.0, 6.0]})
    for places in (layer, frame):
        assert Imported(tmp_path, LAYOUTS["long"], locations=places).table("place", "x") == ["BH2 3", "BH1 50"]


def test_separate_results_and_locations(tmp_path):
    found = Imported(tmp_path, CASES / "separate_results.csv", locations=CASES / "separate_locations.csv")
    joined = pandas.read_csv(CASES / "separate_results.csv").merge(pandas.read_csv(CASES / "separate_locations.csv"))
    assert np.array_equal(pandas.DataFrame(found.rows)[["x", "y", "Pb"]].astype(float), joined[["x", "y", "Pb"]])


def test_any_column_can_be_named(tmp_path):
    text = "a,b,c,d,e,Result\nBH1,Lead,5,ug/l,1,9\nBH2,Lead,7,ug/l,0,9\n"
    with pytest.raises(InputError, match="PLACE_FIELD"):
        Imported(tmp_path, text)
    named = {"place_field": "a", "analyte_field": "B", "value_field": "c", "unit_field": "d", "flag_field": "e"}
    found = Imported(tmp_path, text, **named, flag_meaning="below")
    assert found.table("place", "Lead", "Lead_unit") == ["BH1 <5 ug/l", "BH2 7 ug/l"]
    with pytest.raises(InputError, match="no filled column 'day' to use as DATE_FIELD"):
        Imported(tmp_path, text, **named, date_field="day")


def test_two_tables_side_by_side_are_refused(tmp_path):
    with pytest.raises(InputError, match="two tables"):
        Imported(tmp_path, CASES / "side_by_side_tables.csv", locations=None)


@pytest.mark.parametrize("seed", range(3))
def test_random_results_survive_each_layout(tmp_path, seed):
    generator = np.random.default_rng(seed)
    names, places = ["Lead", "1,2-Dichloroethane", "Nd", "TPH >C10 to C16"], [f"BH{i}" for i in range(1, 13)]
    cells = [["<" * (generator.random() < 0.3) + f"{v:.2f}" for v in generator.lognormal(2, 2, 4) + 1] for _ in places]
    wide = pandas.DataFrame(cells, pandas.Index(places, name="Location"), [f"{name} (mg/kg)" for name in names])
    long = wide.set_axis(names, axis=1).rename_axis(columns="Analyte").stack().rename("Result (mg/kg)")
    for table in (wide, wide.T.rename_axis("Analyte"), long.sample(frac=1, random_state=seed)):
        rows = Imported(tmp_path, table.to_csv(sep=",;\t"[seed])).rows
        for row, given in zip(rows, cells):
            found = [(row[name][0] == "<", float(row[name].lstrip("<"))) for name in names]
            assert found == [(cell[0] == "<", float(cell.lstrip("<"))) for cell in given]
        assert len(rows) == len(places)
