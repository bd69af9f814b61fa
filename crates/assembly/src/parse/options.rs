//! `OPTION` statements.

use super::{Parser, Result};
use crate::Stage::{Fragment, Vertex};
use crate::module::{Fog, Precision};

impl Parser<'_> {
    pub(super) fn option(&mut self) -> Result<()> {
        let name = self.cursor.identifier("an option's name")?;
        let (stage, options, extensions) = (self.module.stage, &mut self.module.options, self.extensions);
        let agrees = match (name.text, stage) {
            ("ARB_position_invariant", Vertex) => enable(&mut options.is_position_invariant),
            ("ARB_fog_linear", Fragment) => choose(&mut options.fog, Fog::Linear),
            ("ARB_fog_exp", Fragment) => choose(&mut options.fog, Fog::Exp),
            ("ARB_fog_exp2", Fragment) => choose(&mut options.fog, Fog::Exp2),
            ("ARB_precision_hint_fastest", Fragment) => choose(&mut options.precision, Precision::Fastest),
            ("ARB_precision_hint_nicest", Fragment) => choose(&mut options.precision, Precision::Nicest),
            ("ARB_fragment_program_shadow", Fragment) if extensions.shadow => enable(&mut options.has_shadow_targets),
            ("MESA_texture_array", Fragment) if extensions.texture_array => enable(&mut options.has_array_targets),
            ("ARB_draw_buffers" | "ATI_draw_buffers", Fragment) if extensions.draw_buffers => {
                enable(&mut options.has_draw_buffers)
            }
            ("ARB_fragment_coord_origin_upper_left", Fragment) if extensions.fragment_coord_conventions => {
                enable(&mut options.origin_is_upper_left)
            }
            ("ARB_fragment_coord_pixel_center_integer", Fragment) if extensions.fragment_coord_conventions => {
                enable(&mut options.pixel_center_is_integer)
            }
            _ => bail!(self.cursor, name.position, "{name} is not a supported option of {} programs", stage.name()),
        };
        ensure!(agrees, self.cursor, name.position, "{name} conflicts with an earlier option");
        Ok(())
    }
}

/// Such an option agrees with every other.
fn enable(flag: &mut bool) -> bool {
    *flag = true;
    true
}

/// Whether no other choice has been made. An option may be repeated.
fn choose<T: Copy + PartialEq>(slot: &mut Option<T>, choice: T) -> bool {
    *slot.get_or_insert(choice) == choice
}
