"""A case in the terminal, in the order of its page: the conclusion, the hazards, then the assumptions."""

from sondage.cli.printing import counted, show
from sondage.messages import Weight
from sondage.project.summary import CaseSummary

_MOST_SHOWN = {Weight.HAZARD: 4, Weight.ASSUMPTION: 2, Weight.MISSING: 1}


def show_case(case: CaseSummary, *, everything: bool) -> None:
    tried = counted(case.tried, "columns" if case.is_schedule else "locations")
    show(f"Case {case.name}: results at {case.answered:,} of {tried}.")
    if case.sites > 1:
        show(f"  Conclusion: {case.tally}")
    for site, verdict, sentence in case.conclusions:
        show(f"  {site if case.sites > 1 else 'Conclusion'}: {verdict}. {sentence}")
    if more := case.sites - len(case.conclusions):
        show(f"  The report has {counted(more, 'more sites')}.")
    counts_locations = case.tried > 1 and not case.is_schedule  # The warnings of a schedule are those of its columns.
    for weight, most in _MOST_SHOWN.items():
        warnings = [one for one in case.warnings if one.weight == weight]
        shown = warnings if everything else warnings[:most]
        for one in shown:
            where = f" at {counted(one.locations, 'locations')}" if counts_locations and one.locations else ""
            show(f"  {weight}{where}{', such as' if one.varies else ''}: {one.text}")
        if more := len(warnings) - len(shown):
            show(f"  And {more:,} more; see --verbose, or the report.")
