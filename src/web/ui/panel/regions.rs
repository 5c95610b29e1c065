//! Where points can be, in words.

use yew::prelude::*;

use crate::editor::analysis::AnalysisMessage;
use crate::editor::commands::icons;
use crate::editor::selection::SelectionMessage;
use crate::editor::view::regions::{Whereabouts, shown};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{aria, icon, icon_button};

pub fn regions(model: &Model) -> Html {
    let editor = model.editor();
    let item = |own: Whereabouts| {
        html! {
            <div class="region row" aria-busy={aria(own.is_stale)}>
                { icon(icons::LOCATE) }
                <p class="grow" role="status" aria-label="Region">{ own.sentence(&editor) }</p>
                if matches!(own.location, Some(Err(_))) {
                    { icon_button(icons::REDO, "Try again", model.sends(AnalysisMessage::Retry)) }
                }
                { icon_button(icons::CLOSE, "Put the region away", model.sends(SelectionMessage::PutAway(own.point))) }
            </div>
        }
    };
    shown(&editor).into_iter().filter(|own| own.has_words()).map(item).collect()
}
