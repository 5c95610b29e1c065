// Networks made to order.

/**
 * Each of `holes` + 1 points must take one of `holes` pinned places, and no two the same. That is
 * impossible, and search of any kind takes exponential time to find so.
 * @param {number} holes
 */
export function pigeonholes(holes) {
  const rays = Array.from({ length: holes }, (_, hole) => `ray:${10 + hole * 7}`).join(" | ");
  const lines = ["pin Eye at 0, 0", "pin Wall at 0, 10"];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    lines.push(`p${pigeon} ${rays} Eye`, `p${pigeon} proj:E | proj:W Wall`);
    for (let other = 0; other < pigeon; other++) lines.push(`p${pigeon} proj:E | proj:W p${other}`);
  }
  return lines.join("\n");
}

/**
 * Seeded points, each with the cone that holds towards its nearest neighbours.
 * @param {number} count
 * @param {number} statements
 * @param {boolean} [hasDistances] each to within a quarter
 */
export function scatter(count, statements, hasDistances = false) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % 1000;
  const places = Array.from({ length: count }, () => [random() * 1.25, random()]);
  const cones = ["E", "NE", "N", "NW", "W", "SW", "S", "SE"];
  const pairs = places.flatMap(([x, y], target) =>
    places.slice(0, target).map(([u, v], reference) => ({
      length: Math.hypot(x - u, y - v),
      line: `p${target} cone:${cones[(Math.round(Math.atan2(y - v, x - u) / (Math.PI / 4)) + 8) % 8]} p${reference}`,
    })),
  );
  const nearest = pairs.sort((a, b) => a.length - b.length).slice(0, statements);
  /** @param {number} length */
  const band = (length) => (hasDistances ? ` dist:${Math.floor(0.75 * length)}..${Math.ceil(1.25 * length)}` : "");
  return [...places.map(([x, y], index) => `point p${index} at ${x}, ${y}`), ...nearest.map((pair) => pair.line + band(pair.length))].join("\n");
}
