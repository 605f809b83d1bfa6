#include "bound/layer.h"

#include "base/vectorised.h"

/* The ellipses lie within this of the origin. A power of two keeps every cell's corners exact. */
#define ROOT_SIZE 4.0

/* The widths, in units of the pair's length, between which the excess decides on a cut. The
 * narrowest cell always has a gate. */
#define WIDEST_CELL 0.3
#define NARROWEST_CELL 0.004

typedef struct {
    Layer *layer;
    const Surveyor *surveyor;
    double thinness; /* a cell's height over its width, like an ellipse's */
    double tolerance;
    double density; /* of a light spanner's edges near the middle of the pair, across them */
    bool only_counting;
    size_t gates;
} Descent;

/* The way from the root to a cell, which is made only when a gate lands in it or below it. */
typedef struct CellVisit {
    struct CellVisit *up;
    uint32_t side;
    bool by_y;     /* how `up` is cut */
    uint32_t cell; /* NONE until made */
    Box box;
    bool inside; /* of the ellipse, so that its halves need no test */
} CellVisit;

/* Short pairs are priced as nearly right as long ones if a multiplier starts in proportion to its
 * cell's width. */
static bool add_leaf(Layer *layer, double width) {
    return layer->first_child.count < (size_t)1 << CELL_BITS && ARRAY_PUSH(layer->first_child, 0) &&
           ARRAY_PUSH(layer->multipliers, all_corners((float)(width / 200)));
}

static bool make_cell(Layer *layer, CellVisit *visit) {
    if (visit->cell != NONE) return true;
    if (!make_cell(layer, visit->up)) return false;
    uint32_t parent = visit->up->cell;
    if (!layer->first_child.at[parent]) {
        double width = visit->box.high.x - visit->box.low.x;
        layer->first_child.at[parent] = (uint32_t)layer->first_child.count;
        layer->multipliers.at[parent] = all_corners(0);
        CellCut cut = {.cell = parent % (1U << CELL_BITS), .by_y = visit->by_y};
        if (!ARRAY_PUSH(layer->cuts, cut) || !add_leaf(layer, width) || !add_leaf(layer, width))
            return false;
    }
    visit->cell = layer->first_child.at[parent] + visit->side;
    return true;
}

static bool descend(Descent *descent, CellVisit *visit);

/* The cut depends on the cell alone, so that all pairs see the same tree. */
static bool descend_into_halves(Descent *descent, CellVisit *visit) {
    const Layer *layer = descent->layer;
    const Point margin = {8 * POSITION_ERROR, 8 * POSITION_ERROR};
    Point size = minus(visit->box.high, visit->box.low);
    Point middle = between(visit->box.low, visit->box.high, 0.5);
    bool by_y = size.y > descent->thinness * size.x;
    uint32_t child = visit->cell == NONE ? 0 : layer->first_child.at[visit->cell];
    for (uint32_t side = 0; side < 2; side++) {
        Box box = visit->box;
        Point *moved = side ? &box.low : &box.high;
        *moved = by_y ? (Point){moved->x, middle.y} : (Point){middle.x, moved->y};
        if (!visit->inside && !ellipse_meets(&descent->surveyor->pair,
                                             (Box){minus(box.low, margin), plus(box.high, margin)}))
            continue;
        CellVisit next = {.up = visit,
                          .side = side,
                          .by_y = by_y,
                          .box = box,
                          .cell = child ? child + side : NONE};
        if (!descend(descent, &next)) return false;
    }
    return true;
}

static bool descend(Descent *descent, CellVisit *visit) {
    const Surveyor *surveyor = descent->surveyor;
    Point size = minus(visit->box.high, visit->box.low);
    double length = surveyor->pair.length;
    if (size.x > WIDEST_CELL * length) return descend_into_halves(descent, visit);
    Survey survey;
    if (!survey_cell(surveyor, &visit->box, &survey)) return true;
    visit->inside = survey.inside;
    /* Edges crowd towards the ends. */
    double root = sqrt((double)survey.nearness);
    double edges = size.x * size.y * descent->density / (root * sqrt(root));
    bool is_loose = size.x > NARROWEST_CELL * length && survey.excess * edges > descent->tolerance;
    Gate gate = {0};
    if (is_loose || !gate_make(surveyor, &survey, &gate))
        return descend_into_halves(descent, visit);
    descent->gates++;
    if (descent->only_counting) return true;
    if (!make_cell(descent->layer, visit)) return false;
    gate.cell = visit->cell % (1U << CELL_BITS);
    return ARRAY_PUSH(descent->layer->gates, gate);
}

static bool descend_from_root(Descent *descent) {
    CellVisit root = {.box = {{-ROOT_SIZE, -ROOT_SIZE}, {ROOT_SIZE, ROOT_SIZE}}};
    double epsilon = descent->surveyor->mesh->epsilon;
    descent->thinness = lesser(0.8, 2.8 * sqrt(epsilon));
    descent->density = 1 / (4 * sqrt(epsilon) * descent->surveyor->pair.length);
    return descend(descent, &root);
}

bool layer_add(Layer *layer, const Surveyor *surveyor, double tolerance) {
    return descend_from_root(
        &(Descent){.layer = layer, .surveyor = surveyor, .tolerance = tolerance});
}

size_t layer_count_gates(Layer *layer, const Surveyor *surveyor, double tolerance) {
    Descent descent = {
        .layer = layer, .surveyor = surveyor, .tolerance = tolerance, .only_counting = true};
    (void)descend_from_root(&descent); /* it allocates nothing */
    return descent.gates;
}

bool layer_make(Layer *layer, Point axis) {
    *layer = (Layer){.axis = axis};
    return add_leaf(layer, 2 * ROOT_SIZE);
}

void layer_close(Layer *layer) {
    ARRAY_FREE(layer->first_child);
}

VECTORISED void layer_spread(const Layer *layer, Corners *loads) {
    for (size_t i = 0; i < layer->cuts.count; i++) {
        CellCut cut = layer->cuts.at[i];
        Corners halves[2];
        interpolate_halves(loads[cut.cell], cut.by_y, halves);
        loads[2 * i + 1] += halves[0];
        loads[2 * i + 2] += halves[1];
    }
}

VECTORISED void layer_gather(const Layer *layer, Corners *prices) {
    for (size_t i = layer->cuts.count; i-- > 0;) {
        CellCut cut = layer->cuts.at[i];
        prices[cut.cell] += gather_halves(&prices[2 * i + 1], cut.by_y);
    }
}

void layer_free(Layer *layer) {
    free(layer->cuts.at);
    free(layer->first_child.at);
    free(layer->multipliers.at);
    free(layer->gates.at);
    free(layer->stakes.at);
    *layer = (Layer){0};
}
