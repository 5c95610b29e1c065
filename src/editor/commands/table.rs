//! The command table: each command's label, icon and keys, when it is enabled, and what it does.

use super::command::Command;
use super::entry::Topic::{Editing, Solving, Tools, WithoutPointer};
use super::entry::{Entry, Scope};
use super::icons;
use crate::editor::camera::CameraMessage;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::common::geometry::{Vec2, vec2};
use crate::editor::document::DocumentMessage;
use crate::editor::editing::{Edit, Pairs, Transfer};
use crate::editor::input::{Gesture, InputMessage, Tool};
use crate::editor::learning::LearningMessage;
use crate::editor::playback::{SessionMessage, Transport};
use crate::editor::preferences::{SetPreference, Setting};
use crate::editor::selection::{Selected, SelectionMessage};
use crate::editor::shell::{Dialog, Mode, ShellMessage, Tab};
use crate::editor::view::regions;
use crate::editor::{Action, Editor, Effect};
use rhumb_core::algebra::Convention;

/// The command's row, as things stand in the editor.
pub fn entry(command: Command, editor: &Editor) -> Entry {
    let (selection, points) = (&editor.selection, editor.selection.points());
    let point_count = editor.network().points.len();
    let has_run = editor.playback().is_some();
    let is_presenting = editor.shell.mode() == Mode::Present;
    let tool = |label, tool| {
        Entry::new(label, InputMessage::Choose(tool)).on_if(editor.input.tool() == tool)
    };
    let on_selection =
        |label, action: Action| Entry::new(label, action).enabled_if(!selection.is_empty());
    let on_statement =
        |label, edit: Edit| Entry::new(label, edit).enabled_if(selection.statement().is_some());
    let describe = |label, kind| {
        let is_enabled = selection.statement().is_none() && points.len() != 1;
        Entry::new(label, Edit::Describe(kind, Pairs::Neighbours)).enabled_if(is_enabled)
    };
    let visit = |label, backwards| {
        Entry::new(label, InputMessage::SelectNextPoint { backwards, adds_to_selection: false })
            .with_shift(InputMessage::SelectNextPoint { backwards, adds_to_selection: true })
    };
    let transport = |label, transport: Transport| Entry::new(label, transport).enabled_if(has_run);
    let dialog = |label, dialog| Entry::new(label, ShellMessage::OpenDialog(dialog));

    match command {
        Command::SelectTool => {
            tool("Select", Tool::Select).icon(icons::SELECT).keys(&["V", "1"], Tools)
        }
        Command::PointTool => {
            tool("Point", Tool::Point).icon(icons::POINT).keys(&["P", "2"], Tools)
        }
        Command::ConeTool => tool("Cone", Tool::Connect(DirectionKind::CONE))
            .icon(icons::CONE)
            .keys(&["C", "3"], Tools),
        Command::ProjectionTool => tool("Projection", Tool::Connect(DirectionKind::PROJECTION))
            .icon(icons::PROJECTION)
            .keys(&["R", "4"], Tools),
        Command::SectorTool => tool("Sector", Tool::Connect(DirectionKind::Sector))
            .icon(icons::SECTOR)
            .keys(&["S", "5"], Tools),
        Command::DistanceTool => {
            tool("Distance", Tool::Distance).icon(icons::DISTANCE).keys(&["D"], Tools)
        }
        Command::PanTool => tool("Pan", Tool::Pan).icon(icons::PAN).keys(&["H", "6"], Tools),
        Command::HoldToPan => {
            Entry::new("Pan", InputMessage::HoldSpace(true)).keys(&["Space"], Tools)
        }
        Command::ZoomIn => Entry::new("Zoom in", CameraMessage::Zoom(1.25))
            .icon(icons::PLUS)
            .keys(&["+", "="], Tools)
            .listed_as(ZOOM),
        Command::ZoomOut => Entry::new("Zoom out", CameraMessage::Zoom(0.8))
            .icon(icons::MINUS)
            .keys(&["-"], Tools)
            .listed_as(ZOOM),
        Command::Fit => Entry::new("Fit to view", CameraMessage::Fit)
            .icon(icons::FIT)
            .keys(&["0"], Tools)
            .listed_as(ZOOM),

        Command::Undo => history(
            "Undo",
            DocumentMessage::Undo,
            editor.document.can_undo() || editor.input.is_editing(),
            editor,
        )
        .icon(icons::UNDO)
        .keys(&["Ctrl+Z"], Editing)
        .listed_as("Undo, redo"),
        Command::Redo => history("Redo", DocumentMessage::Redo, editor.document.can_redo(), editor)
            .icon(icons::REDO)
            .keys(&["Ctrl+Y", "Ctrl+Shift+Z"], Editing)
            .listed_as("Undo, redo"),
        Command::Copy => on_selection("Copy", Effect::Transfer(Transfer::Copy).into())
            .keys(&["Ctrl+C"], Editing)
            .listed_as("Copy, cut"),
        Command::Cut => on_selection("Cut", Effect::Transfer(Transfer::Cut).into())
            .keys(&["Ctrl+X"], Editing)
            .listed_as("Copy, cut"),
        // Only the browser's own event has the text, so `for_clipboard` supplies it.
        Command::Paste => {
            Entry::new("Paste", Edit::Paste(String::new())).keys(&["Ctrl+V"], Editing)
        }
        Command::CopyFromMenu => {
            on_selection("Copy", Effect::CopySelection.into()).icon(icons::CLIPBOARD)
        }
        Command::Duplicate => Entry::new("Duplicate", Edit::Duplicate)
            .icon(icons::COPY)
            .keys(&["Ctrl+D"], Editing)
            .enabled_if(!points.is_empty()),
        Command::SelectAll => {
            let action = Action::from(InputMessage::Cancel).then(SelectionMessage::SelectAll);
            Entry::new("Select all", action).icon(icons::SELECT).keys(&["Ctrl+A"], Editing)
        }
        Command::Delete => on_selection("Delete", Edit::Delete.into())
            .icon(icons::DELETE)
            .keys(&["Delete", "Backspace"], Editing),
        Command::Rename => Entry::new("Rename", SelectionMessage::StartRenaming)
            .icon(icons::RENAME)
            .keys(&["F2"], Editing)
            .enabled_if(points.len() == 1),
        Command::TogglePin => {
            let is_pinned = points.iter().all(|&point| editor.drawing().is_pinned(point));
            Entry::new(if is_pinned { "Unpin" } else { "Pin" }, Edit::TogglePin)
                .icon(icons::PIN)
                .keys(&["I"], Editing)
                .listed_as("Pin or unpin")
                .on_if(is_pinned)
                .enabled_if(!points.is_empty())
        }
        Command::Locate => locate(editor).icon(icons::LOCATE).keys(&["W"], Solving),
        Command::AskAboutPair => {
            let action = Action::from(InputMessage::Choose(Tool::Select))
                .then(SelectionMessage::StartPairing);
            Entry::new("Ask about two points", action)
                .on_if(selection.is_pairing())
                .enabled_if(point_count > 1)
        }
        Command::Flip => {
            let flip = match editor.input.gesture() {
                Gesture::Connecting(_) => {
                    Entry::new("Flip the sentence", InputMessage::FlipConnection)
                }
                _ => on_statement("Flip the sentence", Edit::Flip),
            };
            flip.icon(icons::FLIP).keys(&["F"], Editing)
        }
        Command::Swap => on_statement("Swap the points", Edit::Swap).icon(icons::SWAP),
        Command::SwitchOff => {
            on_statement("Switch off", Edit::SwitchOff(selection.statement().unwrap_or_default()))
                .icon(icons::OFF)
        }
        // The details of a whole selection have the ways to describe it.
        Command::DescribeDrawing => {
            Entry::new("Describe this drawing", entry(Command::SelectAll, editor).action)
                .icon(icons::CONE)
                .enabled_if(point_count > 2)
        }
        Command::DescribeByCones => {
            describe("Describe by cones", DirectionKind::CONE).icon(icons::CONE)
        }
        Command::DescribeByProjections => {
            describe("Describe by projections", DirectionKind::PROJECTION).icon(icons::PROJECTION)
        }

        Command::NextPoint => visit("Next, previous point", false).keys(&["N"], WithoutPointer),
        Command::PreviousPoint => visit("Next, previous point", true).keys(&["B"], WithoutPointer),
        Command::Left => arrow(vec2(-1.0, 0.0), editor).keys(&["ArrowLeft"], WithoutPointer),
        Command::Up => arrow(vec2(0.0, -1.0), editor).keys(&["ArrowUp"], WithoutPointer),
        Command::Down => arrow(vec2(0.0, 1.0), editor).keys(&["ArrowDown"], WithoutPointer),
        Command::Right => arrow(vec2(1.0, 0.0), editor).keys(&["ArrowRight"], WithoutPointer),
        Command::Enter => Entry::new("Use the tool", InputMessage::Enter).unlisted_keys(&["Enter"]),
        Command::Search => {
            let action = Action::from(ShellMessage::ShowTab(Tab::Points)).then(Effect::FocusSearch);
            Entry::new("Search by name", action).keys(&["/"], WithoutPointer)
        }
        Command::ClosePlayground => {
            Entry::new("Close the playground", LearningMessage::ShowPlayground(false))
                .icon(icons::CLOSE)
                .unlisted_keys(&["Escape"])
                .scope(Scope::Playground)
        }
        Command::EndPresentation => {
            Entry::new("End the presentation", ShellMessage::SetMode(Mode::Edit))
                .icon(icons::CLOSE)
                .unlisted_keys(&["Escape"])
                .enabled_if(is_presenting && selection.is_empty())
        }
        Command::Cancel => Entry::new("Cancel", cancel(editor)).keys(&["Escape"], WithoutPointer),

        Command::Solve => Entry::new("Solve", SessionMessage::Solve)
            .icon(icons::PLAY)
            .keys(&["Ctrl+Enter"], Solving)
            .scope(Scope::Editor),
        Command::PlayOrPause => {
            let is_playing = editor.playback().is_some_and(|playback| playback.is_playing);
            let (label, icon) =
                if is_playing { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
            transport(label, Transport::PlayOrPause)
                .icon(icon)
                .keys(&["K"], Solving)
                .listed_as("Play or pause")
        }
        Command::StepBack => transport("Step back", Transport::Back)
            .icon(icons::BACK)
            .keys(&[","], Solving)
            .listed_as(STEP),
        Command::StepForward => transport("Step forward", Transport::Forward)
            .icon(icons::FORWARD)
            .keys(&["."], Solving)
            .listed_as(STEP),
        Command::SkipToStart => transport("Skip to start", Transport::First)
            .icon(icons::FIRST)
            .keys(&["Home"], Solving)
            .listed_as(SKIP),
        Command::SkipToEnd => transport("Skip to end", Transport::Last)
            .icon(icons::LAST)
            .keys(&["End"], Solving)
            .listed_as(SKIP),
        // A presenter's remote control sends these keys.
        Command::RemoteBack => Entry::new("Step back", Transport::Back)
            .unlisted_keys(&["PageUp"])
            .enabled_if(is_presenting),
        Command::RemoteForward => Entry::new("Step forward", Transport::Forward)
            .unlisted_keys(&["PageDown"])
            .enabled_if(is_presenting),
        Command::ClosePlayback => {
            Entry::new("Close playback", SessionMessage::Close).icon(icons::CLOSE)
        }

        Command::Menu => dialog("Menu", Dialog::Menu).icon(icons::MENU),
        Command::New => Entry::new("New", Effect::OpenText("".into())).icon(icons::NEW),
        Command::OpenFile => Entry::new("Open a file…", Effect::ChooseFile).icon(icons::OPEN),
        Command::ImportTable => {
            Entry::new("Import a table…", Effect::ChooseTable).icon(icons::TABLE)
        }
        Command::SaveFile => Entry::new("Save as a file", Effect::SaveFile)
            .icon(icons::SAVE)
            .keys(&["Ctrl+S"], Solving)
            .scope(Scope::Editor),
        Command::Share => {
            // Paused, so that what is shared is what the user sees.
            let action = Action::from(Transport::Pause)
                .then(Effect::Share { mode: Mode::Edit, at_step: true });
            Entry::new("Share as a link", action).icon(icons::LINK)
        }
        Command::Export => dialog("Export…", Dialog::Export).icon(icons::PICTURE),
        Command::Backdrop => match editor.drawing().backdrop {
            Some(_) => Entry::new("Remove the backdrop", Edit::RemoveBackdrop).icon(icons::PICTURE),
            None => Entry::new("Add a backdrop…", Effect::ChooseBackdrop).icon(icons::PICTURE),
        },
        Command::Examples => dialog("Examples", Dialog::Examples).icon(icons::SECTOR),
        Command::Learn => dialog("Learn", Dialog::Lessons).icon(icons::LEARN),
        Command::Present => {
            Entry::new("Present", ShellMessage::SetMode(Mode::Present)).icon(icons::PRESENT)
        }
        Command::Help => dialog("Help", Dialog::Help)
            .icon(icons::HELP)
            .keys(&["?"], Solving)
            .listed_as("This help"),

        Command::ToggleDarkTheme => toggle("Dark theme", Setting::DarkTheme, editor),
        Command::ToggleBearings => {
            let is_on = editor.network().convention() == Convention::Bearings;
            let other = if is_on { Convention::FromEast } else { Convention::Bearings };
            Entry::new("Angles as compass bearings", Edit::SetConvention(other)).on_if(is_on)
        }
        Command::ToggleKeepConstraints => {
            let entry = toggle("Keep constraints", Setting::KeepConstraints, editor);
            let icon = if entry.is_on == Some(true) { icons::LOCKED } else { icons::UNLOCKED };
            entry.icon(icon)
        }
    }
}

// Rows of the help that several commands share.
const ZOOM: &str = "Zoom in, out, to fit";
const STEP: &str = "Step back, forward";
const SKIP: &str = "To the start, the end";

/// The tool that draws statements of this kind.
pub fn tool_command(kind: DirectionKind) -> Command {
    match kind {
        DirectionKind::CONE => Command::ConeTool,
        DirectionKind::PROJECTION => Command::ProjectionTool,
        DirectionKind::Sector => Command::SectorTool,
    }
}

/// Shows the selected point's region, or puts it away.
fn locate(editor: &Editor) -> Entry {
    const LABEL: &str = "Where can it be?";
    match editor.selection.point() {
        Some(point) if regions::is_shown(editor, point) => {
            Entry::new(LABEL, SelectionMessage::PutAway(point)).on_if(true)
        }
        Some(point) => {
            Entry::new(LABEL, SelectionMessage::Locate(editor.network().name(point).into()))
                .on_if(false)
                .enabled_if(!editor.drawing().is_pinned(point))
        }
        None => Entry::new(LABEL, Action::Sequence(Vec::new())).enabled_if(false),
    }
}

/// In the middle of a gesture, Undo and Redo only call that off.
fn history(
    label: &'static str,
    message: DocumentMessage,
    is_possible: bool,
    editor: &Editor,
) -> Entry {
    let entry = if editor.input.is_idle() {
        Entry::new(label, message)
    } else {
        Entry::new(label, InputMessage::Cancel)
    };
    entry.enabled_if(is_possible).scope(Scope::CanvasAndText)
}

/// An arrow moves the selected points; failing that it steps through the run; failing that it pans.
fn arrow(direction: Vec2, editor: &Editor) -> Entry {
    const LABEL: &str = "Move the selection, or pan";
    let entry = if !editor.selection.points().is_empty() {
        Entry::new(LABEL, InputMessage::Nudge(direction * 10.0))
            .with_shift(InputMessage::Nudge(direction))
    } else if editor.playback().is_some() && direction.x != 0.0 {
        Entry::new(LABEL, if direction.x > 0.0 { Transport::Forward } else { Transport::Back })
    } else {
        Entry::new(LABEL, CameraMessage::Pan(direction * -40.0))
    };
    entry.enabled_if(editor.input.is_idle())
}

/// Escape leaves one thing at a time, the latest first.
fn cancel(editor: &Editor) -> Action {
    if !editor.input.is_idle() {
        InputMessage::Cancel.into()
    } else if editor.shell.notice().is_some() {
        ShellMessage::DismissNotice.into()
    } else if !editor.selection.is_empty() || editor.selection.is_pairing() {
        SelectionMessage::Select(Selected::Nothing).into()
    } else if editor.input.tool() != Tool::Select {
        InputMessage::Choose(Tool::Select).into()
    } else {
        SessionMessage::Close.into()
    }
}

fn toggle(label: &'static str, setting: Setting, editor: &Editor) -> Entry {
    let is_on = editor.preferences.is_on(setting);
    let action = Action::from(SetPreference::Setting(setting, !is_on))
        .then(Effect::StoreSetting(setting, !is_on));
    Entry::new(label, action).on_if(is_on)
}
