"""What the declarations cannot say of an AGS export: the values that it leaves blank, and the groups for water."""

from sondage.messages import decoded
from sondage.messages.ingest.rigs import assumed_columns
from sondage.methods.constants import GRAVITY_M_S2
from sondage.store import Database
from sondage.store.ags import AgsGroup, AgsHeading, metres
from sondage.store.layout import literal

# qd and rd are written only where a reader could not work them out from the blows and the rig.
INCREMENTS = f"""(
    SELECT * REPLACE (if(follows, NULL, qd_mpa) AS qd_mpa, if(follows, NULL, rd_mpa) AS rd_mpa)
    FROM (
        SELECT dpt.*,
            hammer_kg * {GRAVITY_M_S2} * drop_m * blows / (1e6 * cone_area_m2 * nullif(base_m - top_m, 0)) AS rd,
            anvil_kg + rod_kg_m * coalesce(ceil(base_m / rod_length_m - 1e-9) * rod_length_m, base_m) AS driven_kg,
            abs(qd_mpa - rd * hammer_kg / (hammer_kg + driven_kg)) <= 1e-9 * qd_mpa AS follows
        FROM dpt JOIN probes USING (site, location, probe)
    )
)"""
# A water depth that was only stated goes out as a strike, AGS having no other place for it.
STRIKES = """(
    SELECT site, location, coalesce(strike_m, depth_m) AS strike_m FROM water_readings
    WHERE kind = 'strike' OR strike_m IS NOT NULL
    UNION SELECT site, location, water_depth_m FROM locations
    ANTI JOIN (FROM water_readings WHERE kind IN ('strike', 'rise', 'standpipe')) USING (site, location)
    WHERE water_depth_m > 0
)"""
RISES = """(
    SELECT site, location, strike_m, minutes, min(depth_m) AS depth_m FROM water_readings
    WHERE kind = 'rise' AND strike_m IS NOT NULL GROUP BY ALL
)"""
STANDPIPE_READINGS = """(
    SELECT *, row_number() OVER (PARTITION BY site, location, tip_m ORDER BY date, depth_m) AS serial,
        strftime(try_cast(regexp_replace(date, '(T..:..)$', '\\1:00') AS TIMESTAMP), '%Y-%m-%dT%H:%M:%S') AS moment
    FROM water_readings WHERE kind = 'standpipe'
)"""

_STRIKE = metres("WSTG_DPTH", "strike_m", key=True)
_RISE = (AgsHeading("WSTD_NMIN", "minutes", "min", "0DP", key=True), metres("WSTD_POST", "depth_m"))
_PIPE = (AgsHeading("MONG_ID", sql="'1'", key=True), metres("MONG_DIS", "tip_m", key=True))
_LEVEL = (
    AgsHeading("MOND_DTIM", sql="moment", unit="yyyy-mm-ddThh:mm:ss", type="DT", key=True),
    AgsHeading("MOND_TYPE", sql="'WDEP'", type="PA", key=True),
    AgsHeading("MOND_REF", sql="serial", key=True),
    AgsHeading("MOND_RDNG", sql="if(dry, 'Dry', depth_m::VARCHAR)"),
    AgsHeading("MOND_UNIT", sql="'m'", type="PU"),
)
# These are for other programs. sondage reads back the user-defined group, which holds every reading whole.
WATER_GROUPS = (
    AgsGroup("WSTG", (_STRIKE,), STRIKES, order=("strike_m",)),
    AgsGroup("WSTD", (_STRIKE, *_RISE), RISES, order=("strike_m", "minutes")),
    AgsGroup(
        "MONG",
        (*_PIPE, AgsHeading("MONG_TYPE", sql="'SP'", type="PA")),
        f"(SELECT DISTINCT site, location, tip_m FROM {STANDPIPE_READINGS})",
        order=("tip_m",),
    ),
    AgsGroup("MOND", (*_PIPE, *_LEVEL), STANDPIPE_READINGS, order=("tip_m", "serial")),
)


def rows_with_blanks(db: Database) -> dict[str, str]:
    """The queries that replace the tables of some groups, so that no reader takes our own values for records."""
    return {"DPRG": _stated_rigs(db), "DPRB": INCREMENTS}


def _stated_rigs(db: Database) -> str:
    """The rigs without the values that were only assumed."""
    assumed_in: dict[str, list[str]] = {}
    for (coded,) in db.rows("SELECT DISTINCT assumed_coded FROM probes WHERE assumed_coded IS NOT NULL"):
        for column in assumed_columns(decoded(coded)):
            assumed_in.setdefault(column, []).append(literal(coded))
    blanked = [
        f"if(assumed_coded IN ({', '.join(cells)}), NULL, {name}) AS {name}" for name, cells in assumed_in.items()
    ]
    return f"(SELECT * REPLACE ({', '.join(blanked)}) FROM probes)" if blanked else "probes"
