//! The page's address: the share link in it, and addresses to share.

use wasm_bindgen::JsValue;

use crate::editor::Editor;
use crate::editor::shell::{Dialog, Mode, Sharing, ShellMessage};
use crate::editor::storage::link::{Link, LinkError};
use crate::editor::storage::sharing::{frame_for, link_to_page, link_to_share};
use crate::web::model::Model;
use crate::web::platform::browser::window;

/// `None` if the address has no share link.
pub fn link() -> Option<Result<Link, LinkError>> {
    Link::read(&window().location().hash().ok()?)
}

pub fn mode() -> Mode {
    link().and_then(Result::ok).map_or(Mode::Edit, |link| link.settings.mode)
}

/// A reload must bring back the user's edits, and not a link's text again. But it keeps the place
/// in a lesson, and a frame, which stores nothing, keeps its link.
pub fn update(editor: &Editor) {
    let mode = editor.shell.mode();
    if mode == Mode::Embed {
        return;
    }
    let fragment = editor.learning.reading().map(|reading| link_to_page(reading, mode).fragment());
    let address = without_fragment() + &fragment.unwrap_or_default();
    let _ = gloo_utils::history().replace_state_with_url(&JsValue::NULL, "", Some(&address));
}

pub fn share(model: &Model, mode: Mode, at_step: bool) {
    let address = address_to_share(&model.editor(), mode, at_step);
    let link = if mode == Mode::Embed { frame_for(&address) } else { address };
    model.send(ShellMessage::OpenDialog(Dialog::Share(Sharing { mode, at_step, link })));
}

pub fn open_in_new_tab(editor: &Editor) {
    let address = address_to_share(editor, Mode::Edit, true);
    let _ = window().open_with_url_and_target_and_features(&address, "_blank", "noopener");
}

fn address_to_share(editor: &Editor, mode: Mode, at_step: bool) -> String {
    without_fragment() + &link_to_share(editor, mode, at_step).fragment()
}

fn without_fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}
