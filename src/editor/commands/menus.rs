//! Which commands the toolbar and the menus offer, and in what order.

use super::command::Command::{self, *};
use super::table::entry;
use crate::editor::Editor;

pub const TOOLBAR: [Command; 7] =
    [SelectTool, PointTool, ConeTool, ProjectionTool, SectorTool, DistanceTool, PanTool];

pub const MAIN_MENU: [Command; 11] =
    [New, OpenFile, ImportTable, SaveFile, Share, Export, Backdrop, Examples, Learn, Present, Help];

pub const MAIN_MENU_SWITCHES: [Command; 2] = [ToggleDarkTheme, ToggleBearings];

/// The commands that are enabled for what is selected.
pub fn context_menu(editor: &Editor) -> Vec<Command> {
    let mut commands = vec![
        Rename,
        TogglePin,
        Locate,
        Duplicate,
        Flip,
        Swap,
        SwitchOff,
        DescribeByCones,
        DescribeByProjections,
        CopyFromMenu,
        Delete,
    ];
    if editor.selection.is_empty() {
        commands.extend([SelectAll, Fit]);
    }
    commands.retain(|&command| entry(command, editor).is_enabled);
    commands
}
