#include "bound/refine.h"

#include "bound/cover.h"
#include "bound/improve.h"

/* The coarse packing's share of the gates, and of the time. */
#define COARSE_SHARE 0.15

/* The gates that a toll cannot do without go as the square of its slabs. */
static size_t slabs_for(double gates) {
    return (size_t)clamp(sqrt(gates) / 5, FEWEST_SLABS, MOST_SLABS);
}

/* The step between directions, over √ε, at which they lose about as much as the cells do. */
static double spacing_for(double gates_a_toll) {
    return clamp(5.4 / sqrt(sqrt(gates_a_toll)), 0.5, 1.4);
}

static void start_toll(Toll *toll, double epsilon, double gates) {
    place_knots(toll, slabs_for(gates));
    toll->weight = 0.1 / epsilon;
    for (size_t knot = 0; knot <= toll->slabs; knot++) {
        toll->aperture[knot] = 3 * epsilon;
        toll->widest[knot] = 7 * epsilon;
    }
}

static double aperture_at(const Toll *toll, double station) {
    size_t slab = 0;
    while (toll->station[slab + 1] < station) slab++;
    double part = (station - toll->station[slab]) / slab_length(toll, slab);
    return (1 - part) * toll->aperture[slab] + part * toll->aperture[slab + 1];
}

/* The same toll on other knots, with room to grow. Where pairs are dense, the best aperture at
 * station s is about 0.7ε/√(s(1-s)), which a coarse packing cannot show near the ends. */
static Toll refined_toll(const Toll *coarse, double epsilon, double gates) {
    Toll toll = *coarse;
    place_knots(&toll, slabs_for(gates));
    for (size_t knot = 0; knot <= toll.slabs; knot++) {
        double s = toll.station[knot];
        double dense = 0.7 * epsilon / sqrt(s * (1 - s) + slab_length(&toll, 0) * 0.5);
        dense /= 1 + 1.5 * dense; /* the formula is for small angles */
        toll.aperture[knot] = greater(aperture_at(coarse, s), dense);
        toll.widest[knot] = 1.3 * toll.aperture[knot];
    }
    return toll;
}

static double toll_value(const Toll *toll, double epsilon) {
    return toll->weight * toll_yield(toll, epsilon);
}

/* Gives each toll slabs for its share of the gates, and drops those not worth their fewest gates.
 * Returns how many are left. */
static size_t refine_tolls(Toll *tolls, size_t count, double epsilon, double gates) {
    double total = 0, least_share = lesser(200, 0.1 * gates / (double)count);
    for (size_t i = 0; i < count; i++) total += toll_value(&tolls[i], epsilon);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        double share = gates * toll_value(&tolls[i], epsilon) / total;
        if (share >= least_share) tolls[kept++] = refined_toll(&tolls[i], epsilon, share);
    }
    return kept;
}

/* What differs between the coarse packing and the fine one. */
typedef struct {
    double gates;
    size_t rounds;
    int sharpenings;
    size_t settlings_before; /* the rounds: tolls that start alike are far from any balance */
    size_t settlings_after;  /* a second lets the tolls beside a peak grow back */
    ProgressRange part;      /* of the time */
} Grade;

static ss_status pack_at_grade(Job *job, Toll *tolls, size_t count, double epsilon, Grade grade,
                               double *total) {
    ProgressRange outer = job_narrow(job, grade.part.from, grade.part.to);
    Packing packing;
    double spacing = spacing_for(grade.gates / (double)count);
    ss_status status = packing_make(&packing, job, tolls, count, epsilon, spacing);
    if (status == SS_OK) status = packing_cover(&packing, grade.gates);
    for (size_t i = 0; status == SS_OK && i < grade.settlings_before; i++)
        status = packing_settle(&packing, total);
    if (status == SS_OK) status = packing_improve(&packing, grade.rounds, grade.sharpenings);
    for (size_t i = 0; status == SS_OK && i < grade.settlings_after; i++)
        status = packing_settle(&packing, total);
    packing_free(&packing);
    job_widen(job, outer);
    return status;
}

ss_status pack_tolls(Job *job, Toll *tolls, size_t *count, double epsilon, double gates,
                     double *total) {
    Grade coarse = {.gates = COARSE_SHARE * gates,
                    .rounds = 16,
                    .settlings_before = 1,
                    .part = {0, COARSE_SHARE}};
    Grade fine = {.gates = gates,
                  .rounds = 32,
                  .sharpenings = MOST_SHARPENINGS,
                  .settlings_after = 2,
                  .part = {COARSE_SHARE, 1}};
    for (size_t i = 0; i < *count; i++)
        start_toll(&tolls[i], epsilon, coarse.gates / (double)*count);
    TRY(pack_at_grade(job, tolls, *count, epsilon, coarse, total));
    *count = refine_tolls(tolls, *count, epsilon, gates);
    *total = 0;
    return *count ? pack_at_grade(job, tolls, *count, epsilon, fine, total) : SS_OK;
}
