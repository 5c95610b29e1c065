//! What the numbers mean in a GeoJSON file that names its coordinate reference system (CRS), as
//! files from before RFC 7946 may.

use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::places::{Place, Surface, look_like_degrees};
use crate::network::Decimal;

const KINDS_BY_CODE: &str = include_str!("crs.txt");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum System {
    /// Longitude and latitude.
    Degrees,
    /// Longitude and latitude in grads, 400 to a full turn.
    Grads,
    /// A plane with axes east and north. Any system that is not known is taken for one.
    Plane,
    /// A plane with axes west and south, as in southern Africa.
    WestSouth,
    /// A plane round a pole, or one whose axes programs write in different orders.
    OtherAxes,
    /// Three axes from the centre of the Earth.
    Geocentric,
}

impl System {
    /// `crs` is the member's JSON, which may hold a name, a URN, a link or a bare code.
    pub fn of(crs: &str) -> Self {
        let crs = crs.to_ascii_uppercase();
        for authority in ["EPSG", "ESRI"] {
            if let Some((_, rest)) = crs.split_once(authority)
                && let Some(code) = first_code(rest)
            {
                return Self::listed(authority, code).unwrap_or(Self::Plane);
            }
        }
        let plain = crs.replace([' ', ':'], "");
        let names = ["CRS84", "CRS83", "CRS27", "\"WGS84\""];
        if names.iter().any(|name| plain.contains(name)) {
            return Self::Degrees;
        }
        first_code(&crs).and_then(|code| Self::listed("EPSG", code)).unwrap_or(Self::Plane)
    }

    fn listed(authority: &str, code: u32) -> Option<Self> {
        let holds_code = |range: &str| {
            let (first, last) = range.split_once("..").unwrap_or((range, range));
            matches!((first.parse(), last.parse()), (Ok(first), Ok(last)) if (first..=last).contains(&code))
        };
        let mut lines = KINDS_BY_CODE.lines().filter_map(|line| line.strip_prefix(authority));
        let line = lines.find(|line| line.split(' ').any(holds_code))?;
        match line.split_whitespace().next()? {
            "degrees" => Some(Self::Degrees),
            "grads" => Some(Self::Grads),
            "west-south" => Some(Self::WestSouth),
            "other-axes" => Some(Self::OtherAxes),
            "geocentric" => Some(Self::Geocentric),
            _ => None,
        }
    }
}

/// The first number of four digits or more. Shorter ones are versions, as in `EPSG:6.6:4326`.
fn first_code(text: &str) -> Option<u32> {
    let mut numbers = text.split(|character: char| !character.is_ascii_digit());
    numbers.find(|digits| digits.len() >= 4)?.parse().ok()
}

/// Whether two `crs` members are written the same, or both mean degrees.
pub fn are_alike(first: &str, second: &str) -> bool {
    let without_spaces = |crs: &str| crs.replace(char::is_whitespace, "");
    without_spaces(first) == without_spaces(second)
        || (System::of(first) == System::Degrees && System::of(second) == System::Degrees)
}

/// Makes the coordinates degrees, or makes them run east and north, and says what was assumed.
pub fn convert(
    builder: &mut NetworkBuilder,
    places: &mut [Place],
    system: System,
    span: &str,
) -> Result<Surface, ParseError> {
    let coordinates = places.iter_mut().flat_map(|place| place.coordinates.iter_mut().flatten());
    let note = match system {
        System::Degrees => return Ok(Surface::Globe),
        System::Grads => {
            for grads in coordinates {
                *grads = Decimal::shortest(grads.to_f64() * 0.9);
            }
            return Ok(Surface::Globe);
        }
        System::Geocentric => {
            let cause = "this system measures from the centre of the Earth: save the file in \
                         longitude and latitude, or on a map grid";
            return Err(builder.error(span, cause));
        }
        System::WestSouth => {
            for coordinate in coordinates {
                *coordinate = coordinate.negated();
            }
            "The file's coordinate system counts west and south, so its numbers are negated to \
             give x and y."
        }
        System::OtherAxes => {
            "The axes of the file's coordinate system do not run east and north, but its numbers \
             are taken as if they did. For true directions, save it in longitude and latitude."
        }
        System::Plane => {
            "The file names its own coordinate system, so its numbers are taken as x and y. The \
             axes are assumed to run east and north."
        }
    };
    builder.note(note);
    if system == System::Plane && look_like_degrees(places) {
        let note = "The numbers look like degrees. If they are, remove the member `crs`.";
        builder.note(note);
    }
    Ok(Surface::Plane)
}
