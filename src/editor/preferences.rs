//! What the user or their system prefers, whatever document is open.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

/// A preference that the user can switch on and off, and that is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    DarkTheme,
    KeepConstraints,
}

#[derive(Clone, Copy, Debug)]
pub enum SetPreference {
    Setting(Setting, bool),
    ReduceMotion(bool),
}

pub struct Preferences {
    is_dark: bool,
    keeps_constraints: bool,
    reduces_motion: bool,
}

impl Default for Preferences {
    fn default() -> Self {
        Self { is_dark: false, keeps_constraints: true, reduces_motion: false }
    }
}

impl Preferences {
    pub fn update(&mut self, message: SetPreference) {
        match message {
            SetPreference::Setting(Setting::DarkTheme, on) => self.is_dark = on,
            SetPreference::Setting(Setting::KeepConstraints, on) => self.keeps_constraints = on,
            SetPreference::ReduceMotion(on) => self.reduces_motion = on,
        }
    }

    pub fn is_on(&self, setting: Setting) -> bool {
        match setting {
            Setting::DarkTheme => self.is_dark,
            Setting::KeepConstraints => self.keeps_constraints,
        }
    }

    pub fn theme(&self) -> Theme {
        if self.is_dark { Theme::Dark } else { Theme::Light }
    }

    pub fn reduces_motion(&self) -> bool {
        self.reduces_motion
    }
}
