/* Gauss-Seidel sweeps of damped Newton steps, one Steiner point at a time. */
#include "polish/relax.h"

#include "polish/star.h"

enum { SWEEPS_PER_UPDATE = 2, MAX_SHORTENINGS = 3, GROUPS_PER_TASK = 32 };

/* The neighbours will follow, so a step goes this far past the star's own optimum. */
static const double OVER_RELAXATION = 1.3;

/* The objective has a kink at each neighbour. A step goes at most this share of the way to one. */
static const double MAX_APPROACH = 0.75;

static const double SHORTENING = 0.3;

typedef struct {
    Patches *patches;
    Star *stars; /* for each worker */
} Relaxation;

/* Its rows, of which only the upper triangle is kept up. */
typedef struct {
    double xx, xy, xz, yy, yz, zz;
} Hessian;

static inline void add_square(Hessian *h, Position v, double factor) {
    Position w = scaled3(v, factor);
    *h = (Hessian){.xx = h->xx + w.x * v.x,
                   .xy = h->xy + w.x * v.y,
                   .xz = h->xz + w.x * v.z,
                   .yy = h->yy + w.y * v.y,
                   .yz = h->yz + w.y * v.z,
                   .zz = h->zz + w.z * v.z};
}

/* Solves (h + shift I) x = b by Cramer's rule. */
static Position solve(Hessian h, double shift, Position b) {
    Position x = {h.xx + shift, h.xy, h.xz}, y = {h.xy, h.yy + shift, h.yz};
    Position z = {h.xz, h.yz, h.zz + shift}, yz = cross3(y, z);
    return scaled3((Position){dot3(b, yz), dot3(b, cross3(z, x)), dot3(b, cross3(x, y))},
                   1 / dot3(x, yz));
}

/* On a surface, every spoke is tangent to it, and so is the step. */
static Position newton_step(Star *star) {
    Spoke *spokes = star->spokes.at;
    Hessian h = {0};
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++) {
        Spring spring = turn_spring(star->patch, turn);
        Spoke *in = &spokes[turn->arcs[0]], *out = &spokes[turn->arcs[1]];
        in->load += spring.pull;
        out->load += spring.pull;
        add_square(&h, plus3(in->direction, out->direction), spring.stiffness);
    }
    Position downhill = {0, 0, 0};
    double nearest = INFINITY, across = 0;
    for (const Spoke *spoke = spokes; spoke < spokes + star->spokes.count; spoke++) {
        /* A length curves by 1 / length in every direction but its own. */
        double curvature = spoke->load / spoke->length;
        downhill = plus3(downhill, scaled3(spoke->direction, spoke->load));
        across += curvature;
        add_square(&h, spoke->direction, -curvature);
        nearest = lesser(nearest, spoke->length);
    }
    Position step = scaled3(solve(h, across, downhill), OVER_RELAXATION);
    return scaled3(step, lesser(1, MAX_APPROACH * nearest / norm3(step)));
}

static void move_point(Draft *draft, Star *star) {
    Position step = newton_step(star);
    /* A singular point gives no number, and stays. */
    for (int i = 0; i < MAX_SHORTENINGS && isfinite(step.x + step.y + step.z); i++) {
        if (star_try(star, step) < 0) {
            star_accept(star);
            draft->drawing.at.at[star->vertex] = star_position(star, step);
            return;
        }
        step = scaled3(step, SHORTENING);
    }
}

static ss_status sweep_patch(void *context, size_t worker, size_t index) {
    Relaxation *relaxation = context;
    Draft *draft = relaxation->patches->draft;
    Patch *patch = &relaxation->patches->at[index];
    Star *star = &relaxation->stars[worker];
    patch_load_springs(relaxation->patches, patch);
    for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++)
        for (uint32_t v = patch->first[1]; v < patch->end[1]; v++) {
            TRY(allocated(star_take(star, draft, patch, v, true)));
            move_point(draft, star);
        }
    return SS_OK;
}

static ss_status update_multipliers(void *context, size_t worker, size_t group) {
    (void)worker;
    Draft *draft = context;
    for (size_t i = draft->first_witness[group]; i < draft->first_witness[group + 1]; i++) {
        Witness *witness = &draft->witnesses.at[i];
        witness->multiplier = greater(0, witness_spring(draft, witness).pull);
    }
    return SS_OK;
}

static ss_status run_updates(Relaxation *relaxation, size_t updates) {
    Draft *draft = relaxation->patches->draft;
    for (size_t i = 0; i < updates; i++) {
        TRY(job_run_step(draft->job, relaxation->patches->count, 1, sweep_patch, relaxation));
        TRY(draft_update_lengths(draft));
        TRY(job_run_step(draft->job, draft->group_count, GROUPS_PER_TASK, update_multipliers,
                         draft));
    }
    return SS_OK;
}

ss_status relax(Patches *patches, size_t updates) {
    size_t threads = patches->draft->job->threads;
    Relaxation relaxation = {.patches = patches, .stars = NEW_ZEROED(Star, threads)};
    if (!relaxation.stars) return SS_NO_MEMORY;
    ss_status status = run_updates(&relaxation, updates);
    for (size_t i = 0; i < threads; i++) free(relaxation.stars[i].spokes.at);
    free(relaxation.stars);
    return status;
}
