//! The answer of `rhumb locate`, as JSON and for people. The JSON keys are a public contract.

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use rhumb_core::algebra::Vector;
use rhumb_core::explain::measures::region_words;
use rhumb_core::network::Unit;
use rhumb_core::solver::Location;

#[derive(Clone)]
pub struct Regions {
    pub unit: Option<Unit>,
    pub by_name: Vec<(String, Location)>,
}

impl Regions {
    pub fn sentences(&self) -> impl Iterator<Item = String> {
        self.by_name.iter().map(|(name, location)| match location {
            Location::Nowhere => {
                format!("{name} has no place: the statements about it cannot all hold.")
            }
            Location::Unknown(reason) => format!("Where {name} can be is unknown: {reason}."),
            Location::Within(region) => {
                let mut sentence = format!("{name} is {}.", region_words(region, self.unit));
                if region.is_bounded {
                    let [low, high] = region.bounds();
                    let [x, y] = [0, 1].map(|axis| span(low[axis], high[axis]));
                    sentence += &format!("\n  x: {x}\n  y: {y}");
                }
                sentence
            }
        })
    }
}

/// With decimals down to a thousandth of its width.
fn span(low: f64, high: f64) -> String {
    let width =
        if high - low > 1e-9 * high.abs() { high - low } else { 1e-6 * high.abs().max(1.0) };
    let places = (3.0 - width.log10()).clamp(0.0, 20.0) as usize;
    let [low, high] = [low, high].map(|end| format!("{end:.places$}").parse().unwrap_or(end) + 0.0);
    if low == high { low.to_string() } else { format!("{low} to {high}") }
}

impl Serialize for Regions {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.by_name.iter().map(|(name, location)| (name, entry(location))))
    }
}

fn entry(location: &Location) -> Value {
    let region = match location {
        Location::Nowhere => return json!({ "verdict": "inconsistent" }),
        Location::Unknown(reason) => {
            return json!({ "verdict": "unknown", "reason": reason.to_string() });
        }
        Location::Within(region) => region,
    };
    let mut value = json!({ "verdict": "consistent", "bounded": region.is_bounded });
    if region.is_bounded {
        value["box"] = json!(region.bounds().as_flattened());
        value["area"] = region.area.into();
        let polygons = region
            .polygons
            .iter()
            .map(|rings| rings.iter().map(|ring| closed(ring)).collect::<Value>());
        value["polygons"] = polygons.collect();
    }
    value["tight"] = region.is_tight.into();
    value
}

/// As in GeoJSON, a ring ends where it began and has at least four positions.
fn closed(ring: &[Vector]) -> Value {
    let padding = std::iter::repeat_n(&ring[ring.len() - 1], 3usize.saturating_sub(ring.len()));
    json!(ring.iter().chain(padding).chain(&ring[..1]).collect::<Vec<_>>())
}
