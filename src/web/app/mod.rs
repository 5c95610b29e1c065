//! Joins the editor, the services and the components into the page.

mod listeners;
mod page;
mod root;

pub use root::App;
