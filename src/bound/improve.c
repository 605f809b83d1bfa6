/* Each corner of a leaf has a price: its multiplier times a high power of its load. A round raises
 * the multipliers of overloaded corners and lowers the others, then scales each weight and aperture
 * by the matching root of what it yields over what it costs. Every step is a factor, so short and
 * long pairs settle equally fast. */
#include "bound/improve.h"

#include "base/vectorised.h"

/* What a unit of a toll's weight costs in one layer, and its slope by each knot's aperture. */
typedef struct {
    float cost, slope[MOST_KNOTS];
} Bill;

/* The last factor applied to a toll's weight and to each knot's aperture; 0 before the first. */
typedef struct {
    double weight, aperture[MOST_KNOTS];
} Pace;

typedef struct {
    Packing *packing;
    Bill *bills;     /* for each stake */
    Pace *paces;     /* for each toll */
    int sharpenings; /* prices go as the load to the power 8·2^sharpenings */
} Market;

/* Turns the loads into prices. A multiplier moves by the eighth root of its price's factor. */
VECTORISED static void set_prices(const Layer *layer, Corners *loads, int sharpenings) {
    const float power = (float)(8 << sharpenings), least = 1 / (1 + 8 / power),
                most = 1 + 5 / power;
    Corners *restrict multipliers = layer->multipliers.at;
    for (size_t i = 0, count = layer->multipliers.count; i < count; i++) {
        Corners step = corners_at_most(corners_at_least(loads[i], least), most);
        if (sharpenings > 0) step *= step;
        if (sharpenings > 1) step *= step;
        if (sharpenings > 2) step *= step;
        Corners square = step * step, fourth = square * square;
        loads[i] = multipliers[i] * (fourth * fourth);
        multipliers[i] *= step;
    }
    layer_gather(layer, loads);
}

/* The cost's slope by the aperture at the corners of one knot's gates: in all, and weighed by their
 * offsets before and after the knot. */
typedef struct {
    Corners all, before, after;
} KnotDues;

VECTORISED static void bill_stake(const Packing *packing, const Layer *layer, const Stake *stake,
                                  const Corners *price, Bill *bill) {
    const Tariff *tariff = &packing->tariffs[stake->toll];
    const Toll *toll = &packing->tolls[stake->toll];
    KnotDues dues[MOST_SLABS];
    for (size_t knot = 1; knot < toll->slabs; knot++) dues[knot] = (KnotDues){.all = {0}};
    Corners cost = {0};
    for (size_t g = stake->begin; g < stake->end; g++) {
        const Gate *gate = &layer->gates.at[g];
        GateReading reading = gate_read(gate, tariff);
        Corners due = corners_where(reading.rate > 0, price[gate->cell]);
        cost += due * reading.rate;
        due *= 1 - reading.deficit;
        KnotDues *knot = &dues[gate->band / 2];
        knot->all += due;
        knot->before += due * (reading.past - reading.offset);
        knot->after += due * reading.past;
    }
    *bill = (Bill){.cost = corners_sum(cost)};
    for (size_t knot = 1; knot < toll->slabs; knot++) {
        float before = corners_sum(dues[knot].before) *
                       (offset_step(toll, knot) / slab_length(toll, knot - 1));
        float after =
            corners_sum(dues[knot].after) * (offset_step(toll, knot) / slab_length(toll, knot));
        bill->slope[knot - 1] += before;
        bill->slope[knot] += corners_sum(dues[knot].all) - before - after;
        bill->slope[knot + 1] += after;
    }
}

static ss_status bill_layer(void *context, size_t worker, size_t index) {
    Market *market = context;
    const Packing *packing = market->packing;
    const Layer *layer = &packing->layers[index];
    Corners *price = packing_loads(packing, worker, layer);
    set_prices(layer, price, market->sharpenings);
    for (size_t i = 0; i < layer->stakes.count; i++) {
        uint32_t stake = layer->stakes.at[i];
        bill_stake(packing, layer, &packing->stakes.at[stake], price, &market->bills[stake]);
    }
    return SS_OK;
}

/* Near a balance, the root of gain over loss that undoes the prices' power; far from it, less. */
static double step_towards_balance(double gain, double loss, int sharpenings) {
    double step = clamp(2 * gain / (gain + greater(loss, -gain / 2)), 0.25, 4);
    for (int i = 0; i < 2 + sharpenings; i++) step = sqrt(step);
    return step;
}

/* The square root of the last factor is momentum. */
static double next_factor(double *pace, double step) {
    return *pace = sqrt(*pace > 0 ? *pace : 1) * step;
}

static ss_status adjust_toll(void *context, size_t worker, size_t index) {
    (void)worker;
    Market *market = context;
    const Packing *packing = market->packing;
    Toll *toll = &packing->tolls[index];
    Pace *pace = &market->paces[index];
    double slope[MOST_KNOTS] = {0}, cost = 0;
    for (size_t s = packing->first_stake[index]; s < packing->first_stake[index + 1]; s++) {
        cost += market->bills[s].cost;
        for (size_t knot = 0; knot <= toll->slabs; knot++)
            slope[knot] += market->bills[s].slope[knot];
    }
    double epsilon = packing->mesh.epsilon, yield = toll_yield(toll, epsilon);
    double length = distance(toll->a, toll->b), mean_before = mean_aperture(toll);
    for (size_t knot = 0; knot <= toll->slabs; knot++) {
        double gain = length * knot_share(toll, knot);
        double step = step_towards_balance(gain * cost, yield * slope[knot], market->sharpenings);
        double factor = next_factor(&pace->aperture[knot], step);
        /* The floor leaves a closed slab near enough to open again. */
        toll->aperture[knot] =
            clamp(toll->aperture[knot] * factor, epsilon / 4, toll->widest[knot]);
    }
    /* New apertures change the toll's shape, and only the weight's own step its height. */
    double step = step_towards_balance(yield, cost, market->sharpenings);
    double height =
        toll->weight * mean_before * next_factor(&pace->weight, step * sqrt(sqrt(step)));
    /* No height above 1 can last, and the limit keeps the loads finite. */
    toll->weight = lesser(height, 2) / mean_aperture(toll);
    tariff_set(&packing->tariffs[index], toll, epsilon);
    return SS_OK;
}

ss_status packing_improve(Packing *packing, size_t rounds, int sharpenings) {
    enum { TOLL_GRAIN = 64 };
    Market market = {.packing = packing,
                     .bills = NEW(Bill, packing->stakes.count),
                     .paces = NEW_ZEROED(Pace, packing->toll_count)};
    ss_status status = allocated(market.bills && market.paces);
    for (size_t round = 0; status == SS_OK && round < rounds; round++) {
        double done = (double)round / (double)rounds;
        market.sharpenings = (int)((sharpenings + 1) * done * sqrt(done));
        status = job_report(packing->job, done);
        if (status == SS_OK)
            status = job_run_step(packing->job, packing->layer_count, 1, bill_layer, &market);
        if (status == SS_OK)
            status =
                job_run_step(packing->job, packing->toll_count, TOLL_GRAIN, adjust_toll, &market);
    }
    free(market.bills);
    free(market.paces);
    return status;
}
