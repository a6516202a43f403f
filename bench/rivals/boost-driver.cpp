// The least distance within a limit on time, by Boost's r_c_shortest_paths.
// Reads "nodes arcs queries cap_seconds", then "tail head distance time" per arc and "source target limit" per query.
// Prints "distance milliseconds" per query, with a distance of -1 where the cap was reached.
//
// Boost leaves pruning to the caller. With the argument "guided", labels are ordered by the least distance that is
// still possible and dropped once they cannot arrive in time. Without it, this is the model of Boost's manual.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <ctime>
#include <iostream>
#include <string>
#include <vector>

struct Arc { int index; long distance, time; };
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property, Arc>;
using Edge = Graph::edge_descriptor;

struct Resources {
  long distance, time, key;
  bool operator==(const Resources& other) const { return key == other.key && time == other.time; }
  bool operator<(const Resources& other) const { return key != other.key ? key < other.key : time < other.time; }
};

// Labels leave the queue in order of key, so the search may end with the first that reaches the target.
struct Watch : boost::default_r_c_shortest_paths_visitor {
  std::size_t target;
  std::clock_t deadline;
  long* distance;
  unsigned rounds = 0;

  template <class Label> void on_label_popped(const Label& label, const Graph&) {
    if (label.resident_vertex == target) *distance = label.cumulated_resource_consumption.distance;
  }
  template <class Queue> bool on_enter_loop(const Queue&, const Graph&) {
    return *distance < 0 && (++rounds % 1024 != 0 || std::clock() < deadline);
  }
};

std::vector<long> leastTo(const Graph& graph, std::size_t target, long Arc::*weight) {
  std::vector<long> least(num_vertices(graph));
  const auto reversed = boost::make_reverse_graph(graph);
  const auto options = boost::weight_map(get(weight, reversed));
  dijkstra_shortest_paths(reversed, target, options.distance_map(least.data()).distance_inf(1L << 50));
  return least;
}

long solve(const Graph& graph, std::size_t source, std::size_t target, long limit, bool guided, std::clock_t deadline) {
  const std::vector<long> none(num_vertices(graph));
  const auto distanceLeft = guided ? leastTo(graph, target, &Arc::distance) : none;
  const auto timeLeft = guided ? leastTo(graph, target, &Arc::time) : none;
  const auto extend = [&](const Graph& g, Resources& next, const Resources& last, Edge arc) {
    const auto head = boost::target(arc, g);
    next.distance = last.distance + g[arc].distance;
    next.time = last.time + g[arc].time;
    next.key = next.distance + distanceLeft[head];
    return next.time + timeLeft[head] <= limit;
  };
  const auto dominates = [](const Resources& a, const Resources& b) {
    return a.distance <= b.distance && a.time <= b.time;
  };

  long distance = -1;
  std::vector<std::vector<Edge>> paths;
  std::vector<Resources> totals;
  r_c_shortest_paths(graph, get(boost::vertex_index, graph), get(&Arc::index, graph), source, target, paths, totals,
                     Resources{0, 0, distanceLeft[source]}, extend, dominates,
                     boost::default_r_c_shortest_paths_allocator(), Watch{{}, target, deadline, &distance});
  return distance;
}

int main(int count, char** arguments) {
  const bool guided = count > 1 && std::string(arguments[1]) == "guided";
  int nodes, arcs, queries;
  double cap;
  std::cin >> nodes >> arcs >> queries >> cap;
  Graph graph(nodes);
  for (int index = 0; index < arcs; index++) {
    long tail, head, distance, time;
    std::cin >> tail >> head >> distance >> time;
    add_edge(tail, head, Arc{index, distance, time}, graph);
  }
  for (long source, target, limit; queries-- > 0 && std::cin >> source >> target >> limit;) {
    const std::clock_t start = std::clock();
    const long distance = solve(graph, source, target, limit, guided, start + cap * CLOCKS_PER_SEC);
    std::cout << distance << ' ' << 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC << '\n';
  }
}
