/* Each leaf cell has a price: its multiplier times the eighth power of its load. A round raises the
 * multipliers of overloaded cells and lowers the others, then scales each weight and aperture by
 * the eighth root of what it yields over what it costs. Every step is a factor, so short and long
 * pairs settle equally fast. */
#include "bound/improve.h"

/* What a unit of a toll's weight costs in one layer, and its slope by each band's aperture. */
typedef struct {
    float cost, slope[MAX_BANDS];
} Bill;

/* The last factor applied to a toll's weight and to each slab's aperture; 0 before the first. */
typedef struct {
    double weight, aperture[MAX_SLABS];
} Pace;

typedef struct {
    Packing *packing;
    Bill *bills; /* for each stake */
    Pace *paces; /* for each toll */
} Market;

static double eighth_power(double x) {
    x *= x;
    x *= x;
    return x * x;
}

/* Turns the loads into prices; a cell's price is the sum of its leaves'. */
static void set_prices(const Layer *layer, double *load) {
    /* These keep one wild round from being remembered for many. */
    const double least_step = 0.8, greatest_step = 1.5;
    LayerCell *cells = layer->cells.at;
    for (size_t i = 0; i < layer->cells.count; i++) {
        double capped = lesser(load[i], greatest_step);
        load[i] = cells[i].multiplier * eighth_power(capped);
        cells[i].multiplier *= (float)greater(capped, least_step);
    }
    for (size_t i = layer->cells.count; i-- > 1;) load[cells[i].parent] += load[i];
}

static ss_status bill_layer(void *context, size_t worker, size_t index) {
    Market *market = context;
    const Packing *packing = market->packing;
    const Layer *layer = &packing->layers[index];
    double *price = packing_loads(packing, worker, layer);
    set_prices(layer, price);
    for (size_t i = 0; i < layer->stakes.count; i++) {
        const Stake *stake = &packing->stakes.at[layer->stakes.at[i]];
        const double *aperture = packing->tolls[stake->toll].aperture;
        Bill *bill = &market->bills[layer->stakes.at[i]];
        double cost = 0;
        *bill = (Bill){0};
        for (size_t g = stake->begin; g < stake->end; g++) {
            Gate gate = layer->gates.at[g];
            double rate = toll_rate(aperture[gate.band], gate.deficit);
            double due = price[gate.cell] * (rate > 0);
            cost += due * rate;
            bill->slope[gate.band] += (float)due * (1 - gate.deficit);
        }
        bill->cost = (float)cost;
    }
    return SS_OK;
}

/* Adds up a toll's bills. A band of two slabs is charged mostly to the one with the greater
 * aperture: charging only that one would make the two take turns. */
static double total_bill(const Market *market, size_t index, double slope[MAX_BANDS]) {
    const Packing *packing = market->packing;
    const Toll *toll = &packing->tolls[index];
    size_t bands = 2 * toll->slabs - 1;
    double cost = 0;
    for (size_t s = packing->first_stake[index]; s < packing->first_stake[index + 1]; s++) {
        cost += market->bills[s].cost;
        for (size_t band = 0; band < bands; band++) slope[band] += market->bills[s].slope[band];
    }
    for (size_t band = 1; band < bands; band += 2) {
        double share = 1 / (1 + eighth_power(toll->aperture[band + 1] / toll->aperture[band - 1]));
        slope[band - 1] += share * slope[band];
        slope[band + 1] += (1 - share) * slope[band];
    }
    return cost;
}

/* The eighth root of gain over loss, times the square root of the last step, as momentum. */
static double step(double *pace, double gain, double loss) {
    const double limit = 16; /* a step stays under 2 */
    double ratio = gain >= limit * loss ? limit : greater(gain / loss, 1 / limit);
    return *pace = sqrt((*pace > 0 ? *pace : 1) * sqrt(sqrt(ratio)));
}

static ss_status adjust_toll(void *context, size_t worker, size_t index) {
    (void)worker;
    Market *market = context;
    const Packing *packing = market->packing;
    Toll *toll = &packing->tolls[index];
    Pace *pace = &market->paces[index];
    double slope[MAX_BANDS] = {0}, cost = total_bill(market, index, slope),
           *aperture = toll->aperture;
    double epsilon = packing->mesh.epsilon, yield = toll_yield(toll, epsilon);
    double slab_length = distance(toll->a, toll->b) / (double)toll->slabs;
    double mean_before = mean_aperture(toll);
    for (size_t slab = 0; slab < toll->slabs; slab++) {
        double factor = step(&pace->aperture[slab], slab_length * cost, yield * slope[2 * slab]);
        /* The floor leaves a closed slab near enough to open again. */
        aperture[2 * slab] = clamp(aperture[2 * slab] * factor, epsilon / 4, packing->max_aperture);
        if (slab) aperture[2 * slab - 1] = greater(aperture[2 * slab - 2], aperture[2 * slab]);
    }
    /* New apertures change the toll's shape, and only the weight's own step its height. */
    toll->weight *= step(&pace->weight, yield, cost) * mean_before / mean_aperture(toll);
    return SS_OK;
}

ss_status packing_improve(Packing *packing, size_t rounds, double *total) {
    enum { TOLL_GRAIN = 64, LAST_SETTLINGS = 2 }; /* settling again fills room that was freed */
    Market market = {.packing = packing,
                     .bills = NEW(Bill, packing->stakes.count),
                     .paces = NEW_ZEROED(Pace, packing->toll_count)};
    ss_status status = allocated(market.bills && market.paces);
    if (status == SS_OK) status = packing_settle(packing, total);
    for (size_t round = 0; status == SS_OK && round < rounds; round++) {
        packing->job->fraction = (double)round / (double)rounds;
        status = job_run_step(packing->job, packing->layer_count, 1, bill_layer, &market);
        if (status == SS_OK)
            status =
                job_run_step(packing->job, packing->toll_count, TOLL_GRAIN, adjust_toll, &market);
    }
    for (int i = 0; status == SS_OK && i < LAST_SETTLINGS; i++)
        status = packing_settle(packing, total);
    free(market.bills);
    free(market.paces);
    return status;
}
