//! Line icons as SVG path data, on a grid of 20 by 20.

pub const SELECT: &str = "M5 3v12.5l3.4-3 2.2 4.8 2-.9-2.2-4.8H15z";
pub const POINT: &str = "M8.5 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6M15 3v5M12.5 5.5h5";
pub const CONE: &str = "M10 17.5 4.5 4.2a14.4 14.4 0 0 1 11 0z";
pub const PROJECTION: &str = "M7 2.5v15M2.5 13h15M10 10V4h6v6z";
pub const SECTOR: &str = "M17 16H3.5L11 4M11.5 16a8 8 0 0 0-3.8-6.8";
pub const DISTANCE: &str =
    "M2.3 13.3l11-11 4.4 4.4-11 11zM5.2 10.4l1.8 1.8M7.8 7.8l2.4 2.4M10.4 5.2l1.8 1.8";
pub const PAN: &str =
    "M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2";
pub const UNDO: &str = "M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8";
pub const REDO: &str = "m13 4 3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4";
pub const PLUS: &str = "M10 4.5v11M4.5 10h11";
pub const MINUS: &str = "M4.5 10h11";
pub const FIT: &str = "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4";
pub const PLAY: &str = "M6 4v12l10-6z";
pub const PAUSE: &str = "M7 4.5v11M13 4.5v11";
pub const HELP: &str = UNKNOWN;
pub const NEW: &str = "M5 2.5h6.5L15 6v11.5H5zM10 8.5v5M7.5 11h5";
pub const OPEN: &str = "M2.5 15.5v-11h5l1.5 2h8.5v9z";
pub const TABLE: &str = "M3 4h14v12H3zM3 8h14M3 12h14M8 4v12";
pub const VIDEO: &str = "M2.5 5.5h10v9h-10zM12.5 8.5l5-2.5v8l-5-2.5";
pub const SAVE: &str = "M10 3v9.5M6.5 9l3.5 3.5L13.5 9M4 16.5h12";
pub const LINK: &str =
    "M8 12l4-4M9.5 5.5l1-1a3.5 3.5 0 0 1 5 5l-1 1M10.5 14.5l-1 1a3.5 3.5 0 0 1-5-5l1-1";
pub const COPY: &str = "M7 7h9.5v9.5H7zM4 13h-.5V3.5H13V4";
pub const CLIPBOARD: &str = "M7.5 4.5h-3V17h11V4.5h-3M7.5 3h5v3h-5z";
pub const RENAME: &str = "m4 16 .8-3.4L13.5 4 16 6.5l-8.6 8.7z";
pub const SWAP: &str = "M7 16V4L4 7M13 4v12l3-3";
pub const OFF: &str = "M10 3v6M6 5.5a6 6 0 1 0 8 0";
pub const WIDEN: &str = "M3 10h14M6 7l-3 3 3 3M14 7l3 3-3 3";
pub const LOCKED: &str = "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3";
pub const UNLOCKED: &str = "M4.5 9h11v8h-11zM7 9V5.5a3 3 0 0 1 5.8-1";
pub const PICTURE: &str = "M3 4h14v12H3zM3 13.5l4-4 4.5 4.5 2-2L17 15.5M13.5 7.5v.1";
pub const LEARN: &str =
    "M10 5.5C8 4 5.5 4 3 4v11c2.5 0 5 0 7 1.5 2-1.5 4.5-1.5 7-1.5V4c-2.5 0-5 0-7 1.5v11";
pub const PRESENT: &str = "M2.5 3.5h15v10h-15zM10 13.5V17M6.5 17h7";
pub const STOP: &str = "M5.5 5.5h9v9h-9z";
pub const FIRST: &str = "M5 5v10M15 5v10l-7-5z";
pub const LAST: &str = "M15 5v10M5 5v10l7-5z";
pub const BACK: &str = "m12.5 5-5 5 5 5";
pub const FORWARD: &str = "m7.5 5 5 5-5 5";
pub const CLOSE: &str = "m5.5 5.5 9 9m0-9-9 9";
pub const MENU: &str = "M4 5.5h12M4 10h12M4 14.5h12";
pub const DELETE: &str = "M4 6h12M8 6V3.5h4V6M5.5 6l.8 10.5h7.4l.8-10.5";
pub const FLIP: &str = "M4 7h12l-3-3M16 13H4l3 3";
pub const PIN: &str = "M7 3h6M8 3v5l-2.5 4h9L12 8V3M10 12v5.5";
pub const CHECK: &str = "m4.5 10.5 3.5 3.5 7.5-8";
pub const WARNING: &str = "M10 3 2.5 16.5h15zM10 8.5v3.2M10 14v.1";
pub const CONSISTENT: &str = "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16M6.5 10.3l2.4 2.4 4.6-5.2";
pub const INCONSISTENT: &str = "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16M7.2 7.2l5.6 5.6m0-5.6-5.6 5.6";
pub const UNKNOWN: &str =
    "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16M7.8 8a2.2 2.2 0 1 1 3.2 2c-.7.4-1 .8-1 1.4M10 14v.1";
pub const BUSY: &str = "M10 2a8 8 0 1 1-8 8";
pub const COLLAPSE: &str = "m5 7.5 5 5 5-5";
pub const EXPAND: &str = "m5 12.5 5-5 5 5";
pub const EDIT: &str = "M3.5 16.5l.8-3.6 9.2-9.2 2.8 2.8-9.2 9.2zM11.5 5.7l2.8 2.8";
pub const LOCATE: &str =
    "M10 4.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M10 2v4.5M10 13.5V18M2 10h4.5M13.5 10H18";
