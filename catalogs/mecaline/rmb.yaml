# Mecaline RMB: wide miniature ball guides.
# Figures from the Mecaline catalog "Linear motion system" (Minetti S.p.A., Rubix Group), model-transcribed
# from its text without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Mecaline
series: RMB
edition: "Mecaline Linear motion system, undated"
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: "N", moment: N*m, torque: N*m, tolerance: um, mass: g, rail_mass: g}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 10
relubrication_months: 6
bolt_torques:
  M3: {steel: 2, cast iron: 1.3, aluminium: 1}
  M4: {steel: 4, cast iron: 2.7, aluminium: 2}
  M5: {steel: 8.8, cast iron: 5.9, aluminium: 4.4}
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.3, text: gentle speed without vibration or shocks}
  - {least: 1.2, most: 1.5, text: "low speed with moderate vibration or shocks"}
  - {least: 1.5, most: 2, text: "high speed with strong vibration or shocks"}
  - {least: 2, most: 4, text: "very high speed with strong vibration or shocks"}
options:
  preload:
    label: Preload
    default: normal
    choices:
      normal: {code: "", text: normal preload, preload: 0, advice: "a steady load direction and smooth
        running: welding, packing and woodworking machines, conveyors"}
      G1: {text: light preload, advice: "some vibration or moment load with high precision: robots, measuring
        and laser machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal, advice: "conveyors, welding, textile and injection molding machines"}
      H: {text: high, advice: "gantry robots, linear actuators, XY tables"}
      P: {text: precision, advice: "precision XY tables, 3D measuring machines"}
  seal:
    label: Seal
    default: UU
    choices:
      UU: {text: end seals}
      UULF: {text: "end seals, LF seals (up to 40 °C)", lengthens_block: "true", max_temperature_c: 40}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: A, text: bolted from below}
  material:
    label: Material
    default: stainless
    choices:
      stainless: {code: "", text: stainless steel}
      bearing_steel: {code: T, text: bearing steel}
restrictions:
  - {when: {size: [5]}, allow: {accuracy: [normal, P]}, source: "Table 12"}
  - {when: {size: [5, 7, 9]}, allow: {material: [stainless]}, source: "chapter 12, types and dimensions of RM
     and RMB"}
  - {when: {size: [13]}, allow: {material: [bearing_steel], mounting: [top]}, source: "chapter 12, types and
     dimensions of RM and RMB"}
order_codes:
  set: "RMB{material}{type}-{seal}-{blocks}[-{preload}]-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}][-{rails}]"
  block: "RMB{material}{type}-{seal}[-{preload}][-{accuracy}]"
  rail: "RMB{material}{rail_size}-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}]"
order_marks: {jointed: JOINTED, special_ends: CUSTOMG}
order_spelling_is_ours: true
ours:
  order_codes: "The vendor prints the order of a set's fields. The separators, the L before the length and
    the Roman numeral are ours, as are the codes of single blocks and rails, which keep the fields that
    apply."
  order_marks: "The vendor has fields for a joint and for a special end distance G but prints no symbols, so
    these are words. State G with the order."
  bolt: The metric size that the printed rail hole clears.
  level_tolerance: Printed as a factor times the rail span L; worked out for L = 1000 mm.
  nipple_length: "Our reading of column E, made without the drawing."
  bottom_thread_depth: "The thread is printed as going through, so this is the height of the rail."
note: >-
  The table is headed kN and kN·m, but its figures are N and N·m, with "." or "," between thousands: a block
  of a few grams cannot carry hundreds of kN. Rows of ratings are missing, so each is matched to its block
  by pitch moment / (C0 x body length), which is close to 0.18 in every complete size. The maximum length is
  the longest standard rail. No preload forces are printed, and no ratings of their own for bearing steel.
  The heads of the parallelism tables are out of step; each table is matched to its series by its sizes. The
  text gives the greasing interval as 10 km, which is kept, though the formula beside it has 100.
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {40: 8, 70: 10, 100: 11, 130: 12, 160: 13, 190: 14, 220: 15,
     250: 16, 310: 17, 370: 18, 400: 19, 460: 20, 520: 21, 640: 22, 820: 23, 970: 24, 1180: 25, 1330: 26,
     1510: 27, 1800: 28}, H: {100: 4, 130: 5, 160: 6, 220: 7, 280: 8, 340: 9, 400: 10, 430: 11, 550: 12,
     700: 13, 1000: 14, 1150: 16, 1360: 17, 1510: 18, 1800: 19}, P: {70: 1, 190: 2, 400: 3, 670: 4, 1060: 5,
     1420: 6, 1800: 7}}}}
  - {sizes: [5], rail: {tolerances: {normal: {height: 30, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: 15, side_offset: 15, height_variation: 5,
     side_offset_variation: 5}}}}
  - {sizes: [7, 9, 12, 13, 15], rail: {tolerances: {normal: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
  - {sizes: [5], rail: {radial_clearance: {normal: [0, 1.5], G1: [-1, 0]}}}
  - {sizes: [7], rail: {radial_clearance: {normal: [-2, 2], G1: [-3, 0]}}}
  - {sizes: [9], rail: {radial_clearance: {normal: [-2, 2], G1: [-4, 0]}}}
  - {sizes: [12], rail: {radial_clearance: {normal: [-3, 3], G1: [-6, 0]}}}
  - {sizes: [13], block: {nipple_part: A-M3}}
  - {sizes: [15], rail: {radial_clearance: {normal: [-5, 5], G1: [-10, 0]}}, block: {nipple_part: A-M3}}
rails:
  - {model: RMB5, size: 5, width: 10, height: 4, pitch: 20, end_distance: 5, hole_diameter: 2.9,
     counterbore_diameter: 4.8, counterbore_depth: 1.6, mass_per_metre: 299, bolt: M2.5, max_length: 990,
     bottom_thread: M3, bottom_thread_depth: 4, rail_shoulder_height: 0.8, block_shoulder_height: 2,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 2},
     level_tolerance: {normal: 40}, level_tolerance_span: 1000, code_fields: {rail_size: "5"}}
  - {model: RMB7, size: 7, width: 14, height: 5.5, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.2, mass_per_metre: 560, bolt: M3, max_length: 980,
     bottom_thread: M4, bottom_thread_depth: 5.5, rail_shoulder_height: 1.2, block_shoulder_height: 2.5,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 3},
     level_tolerance: {normal: 50}, level_tolerance_span: 1000, code_fields: {rail_size: "7"}}
  - {model: RMB9, size: 9, width: 18, height: 7, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 912, bolt: M3, max_length: 2000,
     bottom_thread: M4, bottom_thread_depth: 7, rail_shoulder_height: 1.5, block_shoulder_height: 3,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 4, G1: 3},
     level_tolerance: {normal: 70, G1: 10}, level_tolerance_span: 1000, code_fields: {rail_size: "9"}}
  - {model: RMB12, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 1369, bolt: M4, max_length: 1990,
     bottom_thread: M5, bottom_thread_depth: 8.5, rail_shoulder_height: 2.5, block_shoulder_height: 4,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 9, G1: 5},
     level_tolerance: {normal: 100, G1: 20}, level_tolerance_span: 1000, code_fields: {rail_size: "12"}}
  - {model: RMBT13, size: 13, width: 30, height: 9, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 2086, bolt: M4, rail_shoulder_height: 3,
     block_shoulder_height: 4.5, rail_corner_radius: 0.2, block_corner_radius: 0.2,
     parallelism_tolerance: {normal: 10, G1: 6}, level_tolerance: {normal: 120, G1: 40},
     level_tolerance_span: 1000, code_fields: {rail_size: "13"},
     note: No maximum length and no tapped rail are printed for this size.}
  - {model: RMB15, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, hole_row_spacing: 23, mass_per_metre: 2886, bolt: M4,
     max_length: 1990, bottom_thread: M5, bottom_thread_depth: 9.5, rail_shoulder_height: 3,
     block_shoulder_height: 4.5, rail_corner_radius: 0.2, block_corner_radius: 0.2,
     parallelism_tolerance: {normal: 10, G1: 6}, level_tolerance: {normal: 120, G1: 40},
     level_tolerance_span: 1000, code_fields: {rail_size: "15"}}
blocks:
  - {model: RMB5C, rail: RMB5, form: square, height: 6.5, width: 17, length: 21, body_length: 13.4,
     clearance: 1.3, side_offset: 3.5, hole_spacing_across: 13, thread: M2.5, thread_depth: 1.5,
     dynamic_rating: 668, static_rating: 1094, roll_moment: 5.63, pitch_moment: 2.6, yaw_moment: 2.6,
     pitch_moment_pair: 13.3, yaw_moment_pair: 13.3, mass: 5.3, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 21, UULF: 25.4}, code_fields: {type: 5C},
     note: "Caution: C is printed as 66.8 and shipped ten times as high. C grows as C0 to the power 0.7
       within a size, and RM5N's 631 N at 1009 N gives 668 N at 1094 N. Confirm it with the vendor."}
  - {model: RMB5N, rail: RMB5, form: square, height: 6.5, width: 17, length: 25, body_length: 17.4,
     clearance: 1.3, side_offset: 3.5, hole_spacing_across: 13, thread: M2.5, thread_depth: 1.5,
     dynamic_rating: 806, static_rating: 1430, roll_moment: 7.36, pitch_moment: 4.4, yaw_moment: 4.4,
     pitch_moment_pair: 21.4, yaw_moment_pair: 21.4, mass: 6.8, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 25, UULF: 29.4}, code_fields: {type: 5N},
     note: "Caution: C is printed as 80.6 and shipped ten times as high. C grows as C0 to the power 0.7
       within a size, and RM5N's 631 N at 1009 N gives 805 N at 1430 N. Confirm it with the vendor."}
  - {model: RMB7C, rail: RMB7, form: square, height: 9, width: 25, length: 24, body_length: 12.6,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 19, thread: M3, thread_depth: 3,
     dynamic_rating: 1102, static_rating: 1514, roll_moment: 10.83, pitch_moment: 3.4, yaw_moment: 3.4,
     pitch_moment_pair: 19.5, yaw_moment_pair: 19.5, mass: 11.7, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 24, UULF: 29}, code_fields: {type: 7C}}
  - {model: RMB7L, rail: RMB7, form: square, height: 9, width: 25, length: 43.5, body_length: 32.1,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 19, thread: M3,
     thread_depth: 3, dynamic_rating: 2166, static_rating: 3975, roll_moment: 28.42, pitch_moment: 22.5,
     yaw_moment: 22.5, pitch_moment_pair: 106.1, yaw_moment_pair: 106.1, mass: 27.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 43.5, UULF: 48.8}, code_fields: {type: 7L}}
  - {model: RMB9C, rail: RMB9, form: square, height: 12, width: 30, length: 28.1, body_length: 16.5,
     clearance: 3, side_offset: 6, hole_spacing_across: 21, thread: M3, thread_depth: 3, dynamic_rating: 1515,
     static_rating: 2121, roll_moment: 19.41, pitch_moment: 6.2, yaw_moment: 6.2, pitch_moment_pair: 33.4,
     yaw_moment_pair: 33.4, mass: 23.4, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 28.1, UULF: 33.1},
     code_fields: {type: 9C}}
  - {model: RMB9N, rail: RMB9, form: square, height: 12, width: 30, length: 40.2, body_length: 28.6,
     clearance: 3, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3, dynamic_rating: 2197, static_rating: 3606, roll_moment: 33, pitch_moment: 18.2,
     yaw_moment: 18.2, pitch_moment_pair: 87.6, yaw_moment_pair: 87.6, mass: 39.6, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 40.2, UULF: 45.2}, code_fields: {type: 9N}}
  - {model: RMB9L, rail: RMB9, form: square, height: 12, width: 30, length: 52, body_length: 40.4,
     clearance: 3, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 2878, static_rating: 5303, roll_moment: 48.52, pitch_moment: 37.8,
     yaw_moment: 37.8, pitch_moment_pair: 172.9, yaw_moment_pair: 172.9, mass: 54.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 52, UULF: 57}, code_fields: {type: 9L},
     note: "The spacing across is in a cell shared by the whole size. HIWIN's MGW9H, with the same 24 along,
       has 23 across: confirm it before drilling."}
  - {model: RMB12C, rail: RMB12, form: square, height: 14, width: 40, length: 31.1, body_length: 17.5,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, thread: M4, thread_depth: 3.5,
     dynamic_rating: 2753, static_rating: 3339, roll_moment: 40.73, pitch_moment: 10.3, yaw_moment: 10.3,
     pitch_moment_pair: 57.3, yaw_moment_pair: 57.3, mass: 40.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 31.1, UULF: 37.1}, code_fields: {type: 12C}}
  - {model: RMB12N, rail: RMB12, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M4,
     thread_depth: 3.5, dynamic_rating: 4015, static_rating: 5723, roll_moment: 69.83, pitch_moment: 31.2,
     yaw_moment: 31.2, pitch_moment_pair: 152.2, yaw_moment_pair: 152.2, mass: 68.4, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 44.5, UULF: 50.5}, code_fields: {type: 12N}}
  - {model: RMB12L, rail: RMB12, form: square, height: 14, width: 40, length: 59.7, body_length: 46.1,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M4,
     thread_depth: 3.5, dynamic_rating: 5539, static_rating: 9062, roll_moment: 110.56, pitch_moment: 73.8,
     yaw_moment: 73.8, pitch_moment_pair: 338.7, yaw_moment_pair: 338.7, mass: 99.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 59.7, UULF: 65.7}, code_fields: {type: 12L}}
  - {model: RMBT13C, rail: RMBT13, form: square, height: 15, width: 50, length: 35.3, body_length: 18.7,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, thread: M4, thread_depth: 4.5, nipple: M3,
     nipple_length: 3.5, dynamic_rating: 3694, static_rating: 4351, roll_moment: 66.1, pitch_moment: 14.3,
     yaw_moment: 14.3, pitch_moment_pair: 82.8, yaw_moment_pair: 82.8, mass: 60, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 35.3, UULF: 42.3}, code_fields: {type: 13C}}
  - {model: RMBT13N, rail: RMBT13, form: square, height: 15, width: 50, length: 49.2, body_length: 32.6,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 18, thread: M4,
     thread_depth: 4.5, nipple: M3, nipple_length: 3.5, dynamic_rating: 5457, static_rating: 7599,
     roll_moment: 115.5, pitch_moment: 43.7, yaw_moment: 43.7, pitch_moment_pair: 219.3,
     yaw_moment_pair: 219.3, mass: 103.8, oil_cm3_per_hour: 0.3, code_fields: {type: 13N},
     note: No length with LF seals is printed; they lengthen the block.}
  - {model: RMBT13L, rail: RMBT13, form: square, height: 15, width: 50, length: 68.6, body_length: 52,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, nipple: M3, nipple_length: 3.5, dynamic_rating: 7576, static_rating: 12142,
     roll_moment: 184.6, pitch_moment: 111.5, yaw_moment: 111.5, pitch_moment_pair: 517.4,
     yaw_moment_pair: 517.4, mass: 165, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 68.6, UULF: 75.6},
     code_fields: {type: 13L}}
  - {model: RMB15C, rail: RMB15, form: square, height: 16, width: 60, length: 42.8, body_length: 25.2,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, thread: M4, thread_depth: 4.5, nipple: M3,
     nipple_length: 4, dynamic_rating: 4954, static_rating: 6056, roll_moment: 128.4, pitch_moment: 26.9,
     yaw_moment: 26.9, pitch_moment_pair: 145.3, yaw_moment_pair: 145.3, mass: 85.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 42.8, UULF: 49.8}, code_fields: {type: 15C},
     note: Side offset is printed as 10; the block and rail widths give (60 - 42) / 2 = 9.}
  - {model: RMB15N, rail: RMB15, form: square, height: 16, width: 60, length: 56.6, body_length: 39,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, nipple: M3, nipple_length: 4, dynamic_rating: 6579, static_rating: 9085,
     roll_moment: 192.6, pitch_moment: 62.5, yaw_moment: 62.5, pitch_moment_pair: 306.5,
     yaw_moment_pair: 306.5, mass: 126, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 56.6, UULF: 63.6},
     code_fields: {type: 15N},
     note: Side offset is printed as 10; the block and rail widths give (60 - 42) / 2 = 9.}
  - {model: RMB15L, rail: RMB15, form: square, height: 16, width: 60, length: 75.8, body_length: 58.2,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, nipple: M3, nipple_length: 4, dynamic_rating: 9076, static_rating: 14384,
     roll_moment: 304.94, pitch_moment: 147.8, yaw_moment: 147.8, pitch_moment_pair: 680.6,
     yaw_moment_pair: 680.6, mass: 183.6, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 75.8, UULF: 82.8},
     code_fields: {type: 15L},
     note: Side offset is printed as 10; the block and rail widths give (60 - 42) / 2 = 9.}
left_out:
  - {model: RMB7N, reason: Its row of ratings is missing from our copy of the catalog.}
