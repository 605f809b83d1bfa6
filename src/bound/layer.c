#include "bound/layer.h"

typedef struct {
    Layer *layer;
    const Mesh *mesh;
    const Aspect *pair;
    size_t slabs;
    double thinness; /* a cell's height over its width, like an ellipse's */
} Descent;

/* The way from the root to a cell, which is made only when a gate lands in it or below it. */
typedef struct CellVisit {
    struct CellVisit *up;
    int side;
    uint32_t cell; /* NONE until made */
    Box box;
} CellVisit;

/* A pair meets about ten cells abreast, so these multipliers price it near its length. */
static bool add_cell(Layer *layer, uint32_t parent, Box box) {
    return layer->cells.count < (size_t)1 << CELL_BITS &&
           ARRAY_PUSH(layer->children, (CellChildren){.child = {0, 0}}) &&
           ARRAY_PUSH(
               layer->cells,
               (LayerCell){.parent = parent, .multiplier = (float)((box.high.x - box.low.x) / 10)});
}

static bool make_cell(Layer *layer, CellVisit *visit) {
    if (visit->cell != NONE) return true;
    if (!make_cell(layer, visit->up) || !add_cell(layer, visit->up->cell, visit->box)) return false;
    visit->cell = (uint32_t)layer->cells.count - 1;
    layer->children.at[visit->up->cell].child[visit->side] = visit->cell;
    layer->cells.at[visit->up->cell].multiplier = 0;
    return true;
}

static bool descend(const Descent *descent, CellVisit *visit);

/* The cut depends on the cell alone, so that all pairs see the same tree. */
static bool split(const Descent *descent, CellVisit *visit) {
    Point size = minus(visit->box.high, visit->box.low);
    Point middle = between(visit->box.low, visit->box.high, 0.5);
    bool by_y = size.y > descent->thinness * size.x;
    for (int side = 0; side < 2; side++) {
        CellVisit next = {.up = visit, .side = side, .cell = NONE, .box = visit->box};
        Point *moved = side ? &next.box.low : &next.box.high;
        *moved = by_y ? (Point){moved->x, middle.y} : (Point){middle.x, moved->y};
        if (visit->cell != NONE && descent->layer->children.at[visit->cell].child[side])
            next.cell = descent->layer->children.at[visit->cell].child[side];
        if (!descend(descent, &next)) return false;
    }
    return true;
}

static bool add_gate(Layer *layer, CellVisit *visit, size_t band, double deficit) {
    if (!make_cell(layer, visit)) return false;
    Gate gate = {.cell = visit->cell & ((1U << CELL_BITS) - 1),
                 .band = band & ((1U << BAND_BITS) - 1),
                 .deficit = (float)(deficit - 0x1p-23 * fabs(deficit))};
    return ARRAY_PUSH(layer->gates, gate);
}

static bool descend(const Descent *descent, CellVisit *visit) {
    const Aspect *pair = descent->pair;
    const Point margin = {CELL_MARGIN, CELL_MARGIN};
    Box box = {minus(visit->box.low, margin), plus(visit->box.high, margin)};
    if (!ellipse_meets(pair, box)) return true;
    Point size = minus(box.high, box.low);
    double extent = (size.x + size.y / descent->thinness) / 2;
    if (extent > pair->length) return split(descent, visit);

    double deficit = 1 - descent->mesh->overshoot * best_progress(pair, box) - CELL_MARGIN;
    if (deficit >= descent->mesh->max_deficit) return true;
    if (extent * (double)descent->slabs > pair->length) return split(descent, visit);
    size_t met[2];
    slabs_met(pair, box, descent->slabs, met);
    return met[1] > met[0] + 1 ? split(descent, visit)
                               : add_gate(descent->layer, visit, met[0] + met[1], deficit);
}

bool layer_add(Layer *layer, const Mesh *mesh, const Aspect *pair, size_t slabs) {
    CellVisit root = {.box = {{-ROOT_SIZE, -ROOT_SIZE}, {ROOT_SIZE, ROOT_SIZE}}};
    if (!layer->cells.count && !add_cell(layer, 0, root.box)) return false;
    return descend(&(Descent){.layer = layer,
                              .mesh = mesh,
                              .pair = pair,
                              .slabs = slabs,
                              .thinness = sqrt(mesh->epsilon)},
                   &root);
}

void layer_free(Layer *layer) {
    free(layer->cells.at);
    free(layer->gates.at);
    free(layer->children.at);
    free(layer->stakes.at);
    *layer = (Layer){0};
}
