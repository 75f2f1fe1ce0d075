"""Which jobs give the figures of each page in doc/benchmarks."""

import jobs
from analytic_jobs import analytic_jobs
from cliff_jobs import cliff_jobs
from field_jobs import field_jobs
from projective_jobs import projective_jobs
from question_jobs import question_jobs
from route_jobs import route_jobs
from script_jobs import script_jobs


def jobs_by_page() -> dict[str, list[jobs.Job]]:
    rows = jobs.table()
    return {
        "scripts": list(script_jobs()),
        "bases": [
            *jobs.table_jobs(rows),
            *jobs.plane_jobs(rows),
            *jobs.algebra_jobs(rows),
            *jobs.growth_jobs(),
            *jobs.thread_jobs(rows),
        ],
        "branches": [*jobs.germ_jobs(), *jobs.branch_jobs()],
        "projective": list(projective_jobs()),
        "analytic": list(analytic_jobs()),
        "routes": [*route_jobs(rows), *question_jobs(rows)],
        "families": list(jobs.family_jobs()),
        "cliffs": list(cliff_jobs()),
        "fields": list(field_jobs()),
    }
