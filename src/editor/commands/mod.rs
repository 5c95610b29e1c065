//! The commands. One table, in `table.rs`, gives each its label, its keys, when it is enabled and
//! what it does. Keys, menus, buttons, the clipboard and the help all read it.

mod command;
mod entry;
pub mod help;
pub mod icons;
mod keys;
pub mod menus;
mod table;

pub use command::Command;
pub use keys::{ClipboardEvent, Focus, KeyUse, Keystroke, arrow_direction, for_clipboard, for_key};
pub use table::{entry, tool_command};
