//! What the page shows, as functions of the editor. Nothing here changes anything.

pub mod answers;
pub mod conflict;
pub mod hints;
pub mod legend;
pub mod length_box;
pub mod regions;
pub mod repairs;
pub mod run;
pub mod scene;
pub mod statement_rows;
pub mod status;
