//! The page's components, by region. They show the editor's state and send actions.

mod dialogs;
mod lesson;
mod panel;
mod playground;
mod stage;
mod widgets;

use yew::prelude::*;

pub use dialogs::{StoredDocuments, dialog};

use super::model::Model;

/// All but the dialog.
pub fn workspace(model: &Model) -> Html {
    let editor = model.editor();
    let playground = editor.learning.playground();
    html! {
        <>
            if let Some(reading) = editor.learning.reading() { { lesson::lesson(model, reading) } }
            <div class="workspace">
                // The canvas keeps its size and its view under the playground.
                <div class={classes!("editor", editor.shell.is_panel_hidden().then_some("bare"))} inert={playground.is_some()}>
                    { stage::stage(model) }
                    { panel::panel(model) }
                </div>
                if let Some(playground) = playground { { playground::playground(model, playground) } }
            </div>
        </>
    }
}
