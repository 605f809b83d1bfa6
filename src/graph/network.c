#include "graph/network.h"

#include "base/sort.h"
#include "base/status.h"

ss_status network_make(Network *network, const Sites *sites) {
    *network = (Network){.space = sites->space, .site_count = sites->count};
    TRY(allocated(network_resize(network, sites->count)));
    for (uint32_t site = 0; site < sites->count; site++)
        network_move(network, site, site_location(sites, site));
    return SS_OK;
}

ss_status network_copy(Network *to, const Network *from) {
    to->space = from->space;
    to->site_count = from->site_count;
    TRY(allocated(network_resize(to, from->vertices.count) &&
                  ARRAY_RESERVE(to->edges, from->edges.count)));
    for (uint32_t v = 0; v < from->vertices.count; v++)
        network_move(to, v, network_location(from, v));
    to->edges.count = from->edges.count;
    if (to->edges.count) memcpy(to->edges.at, from->edges.at, from->edges.count * sizeof(Edge));
    return SS_OK;
}

void network_free(Network *network) {
    ARRAY_FREE(network->vertices);
    ARRAY_FREE(network->positions);
    ARRAY_FREE(network->edges);
}

double network_weight(const Network *network) {
    Sum weight = {0};
    for (size_t i = 0; i < network->edges.count; i++)
        sum_add(&weight, network_edge_length(network, i));
    return sum_value(weight);
}

static ss_status sort_edges(EdgeArray *edges) {
    Keyed *order = NEW(Keyed, edges->count);
    size_t count = 0;
    for (size_t i = 0; order && i < edges->count; i++) {
        uint64_t a = edges->at[i].a, b = edges->at[i].b;
        if (a != b) order[count++] = (Keyed){key_of_pair(a, b), 0};
    }
    bool sorted = order && sort_keyed(order, count);
    if (sorted) edges->count = 0;
    for (size_t i = 0; sorted && i < count; i++)
        if (i == 0 || order[i].key != order[i - 1].key)
            edges->at[edges->count++] =
                (Edge){(uint32_t)(order[i].key >> 32), (uint32_t)order[i].key};
    free(order);
    return allocated(sorted);
}

ss_status network_tidy(Network *network) {
    TRY(sort_edges(&network->edges));
    uint32_t *renamed = NEW_ZEROED(uint32_t, network->vertices.count), kept = 0;
    if (!renamed) return SS_NO_MEMORY;
    Edge *edges = network->edges.at;
    for (size_t i = 0; i < network->edges.count; i++) renamed[edges[i].a] = renamed[edges[i].b] = 1;
    for (uint32_t v = 0; v < network->vertices.count; v++) {
        if (v >= network->site_count && !renamed[v]) continue;
        network_move(network, kept, network_location(network, v));
        renamed[v] = kept++;
    }
    (void)network_resize(network, kept);
    for (size_t i = 0; i < network->edges.count; i++)
        edges[i] = (Edge){renamed[edges[i].a], renamed[edges[i].b]};
    free(renamed);
    return SS_OK;
}

ss_status network_weld(Network *network) {
    uint32_t *first = NEW(uint32_t, network->vertices.count);
    bool found = first && find_first_copies(network->vertices.at, network->positions.at,
                                            network->vertices.count, first);
    for (size_t i = 0; found && i < network->edges.count; i++)
        network->edges.at[i] = (Edge){first[network->edges.at[i].a], first[network->edges.at[i].b]};
    free(first);
    return found ? network_tidy(network) : SS_NO_MEMORY;
}
