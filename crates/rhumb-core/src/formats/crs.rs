//! What the numbers mean in a GeoJSON file that names its coordinate system, as early ones could.

const KINDS_BY_CODE: &str = include_str!("crs.txt");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum System {
    /// Longitude and latitude.
    Degrees,
    /// The same, with 400 to a full turn.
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
        let coded = ["EPSG", "ESRI"]
            .into_iter()
            .find_map(|authority| Some((authority, first_code(crs.split_once(authority)?.1)?)));
        if let Some((authority, code)) = coded {
            return Self::listed(authority, code).unwrap_or(Self::Plane);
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

/// Shorter numbers are versions, as in `EPSG:6.6:4326`.
fn first_code(text: &str) -> Option<u32> {
    let mut numbers = text.split(|character: char| !character.is_ascii_digit());
    numbers.find(|digits| digits.len() >= 4)?.parse().ok()
}
