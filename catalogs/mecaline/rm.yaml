# Mecaline RM: miniature ball guides.
# Figures from the Mecaline catalog "Linear motion system" (Minetti S.p.A., Rubix Group), model-transcribed
# from its text without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Mecaline
series: RM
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
  M6: {steel: 13.7, cast iron: 9.2, aluminium: 6.8}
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
  - {when: {size: [5, 7, 9, 20]}, allow: {material: [stainless]}, source: "chapter 12, types and dimensions of
     RM and RMB"}
order_codes:
  set: "RM{material}{type}-{seal}-{blocks}[-{preload}]-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}][-{rails}]"
  block: "RM{material}{type}-{seal}[-{preload}][-{accuracy}]"
  rail: "RM{material}{rail_size}-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}]"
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
  - {sizes: [7, 9, 12, 15, 20], rail: {tolerances: {normal: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
  - {sizes: [5], rail: {radial_clearance: {normal: [0, 1.5], G1: [-1, 0]}}}
  - {sizes: [7], rail: {radial_clearance: {normal: [-2, 2], G1: [-3, 0]}}}
  - {sizes: [9], rail: {radial_clearance: {normal: [-2, 2], G1: [-4, 0]}}}
  - {sizes: [12], rail: {radial_clearance: {normal: [-3, 3], G1: [-6, 0]}}}
  - {sizes: [15], rail: {radial_clearance: {normal: [-5, 5], G1: [-10, 0]}}, block: {nipple_part: A-M3}}
  - {sizes: [20], rail: {radial_clearance: {normal: [-7, 7], G1: [-14, 0]}}, block: {nipple_part: A-M3}}
rails:
  - {model: RM5, size: 5, width: 5, height: 3.7, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 3.6, counterbore_depth: 0.8, mass_per_metre: 139, bolt: M2, max_length: 1000,
     bottom_thread: M2.6, bottom_thread_depth: 3.7, rail_shoulder_height: 0.8, block_shoulder_height: 2,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 2},
     level_tolerance: {normal: 40}, level_tolerance_span: 1000, code_fields: {rail_size: "5"}}
  - {model: RM7, size: 7, width: 7, height: 5, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 253, bolt: M2, max_length: 1000,
     bottom_thread: M3, bottom_thread_depth: 5, rail_shoulder_height: 1.2, block_shoulder_height: 2.5,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 3},
     level_tolerance: {normal: 50}, level_tolerance_span: 1000, code_fields: {rail_size: "7"}}
  - {model: RM9, size: 9, width: 9, height: 6, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.5, mass_per_metre: 391, bolt: M3, max_length: 995,
     bottom_thread: M4, bottom_thread_depth: 6, rail_shoulder_height: 1.5, block_shoulder_height: 3,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 4, G1: 3},
     level_tolerance: {normal: 70, G1: 10}, level_tolerance_span: 1000, code_fields: {rail_size: "9"}}
  - {model: RM12, size: 12, width: 12, height: 8, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6.5, counterbore_depth: 4.5, mass_per_metre: 679, bolt: M3, max_length: 995,
     bottom_thread: M4, bottom_thread_depth: 8, rail_shoulder_height: 2.5, block_shoulder_height: 4,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 9, G1: 5},
     level_tolerance: {normal: 100, G1: 20}, level_tolerance_span: 1000,
     max_length_with: {material=bearing_steel: 1995}, code_fields: {rail_size: "12"}}
  - {model: RM15, size: 15, width: 15, height: 10, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6.5, counterbore_depth: 4.5, mass_per_metre: 1071, bolt: M3, max_length: 1990,
     bottom_thread: M4, bottom_thread_depth: 10, rail_shoulder_height: 3, block_shoulder_height: 4.5,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 10, G1: 6},
     level_tolerance: {normal: 120, G1: 40}, level_tolerance_span: 1000, code_fields: {rail_size: "15"}}
  - {model: RM20, size: 20, width: 20, height: 11, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 5.5, mass_per_metre: 1572, bolt: M5, max_length: 1960,
     bottom_thread: M6, bottom_thread_depth: 11, rail_shoulder_height: 4, block_shoulder_height: 5,
     rail_corner_radius: 0.2, block_corner_radius: 0.2, parallelism_tolerance: {normal: 13, G1: 8},
     level_tolerance: {normal: 140, G1: 60}, level_tolerance_span: 1000, code_fields: {rail_size: "20"}}
blocks:
  - {model: RM5C, rail: RM5, form: square, height: 6, width: 12, length: 17, body_length: 9.4, clearance: 1,
     side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5, dynamic_rating: 516,
     static_rating: 757, roll_moment: 2.01, pitch_moment: 1.3, yaw_moment: 1.3, pitch_moment_pair: 7.1,
     yaw_moment_pair: 7.1, mass: 3.1, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 17, UULF: 21.4},
     code_fields: {type: 5C}}
  - {model: RM5N, rail: RM5, form: square, height: 6, width: 12, length: 20, body_length: 12.4, clearance: 1,
     side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5, dynamic_rating: 631,
     static_rating: 1009, roll_moment: 2.67, pitch_moment: 2.2, yaw_moment: 2.2, pitch_moment_pair: 11.6,
     yaw_moment_pair: 11.6, mass: 4, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 20, UULF: 24.4},
     code_fields: {type: 5N}}
  - {model: RM5NA, rail: RM5, form: square, height: 6, width: 12, length: 20, body_length: 12.4, clearance: 1,
     side_offset: 3.5, hole_spacing_across: 8, hole_spacing_along: 7, thread: M2, thread_depth: 1.5,
     dynamic_rating: 631, static_rating: 1009, roll_moment: 2.67, pitch_moment: 2.2, yaw_moment: 2.2,
     pitch_moment_pair: 11.6, yaw_moment_pair: 11.6, mass: 4, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 20, UULF: 24.4}, code_fields: {type: 5NA},
     ours: {dynamic_rating: "No row of its own. C, C0, moments and mass are those of RM5N, whose body it
       has."},
     note: "Its spacing across and thread are in cells shared by the whole size: confirm them before
       drilling."}
  - {model: RM7C, rail: RM7, form: square, height: 8, width: 17, length: 19.8, body_length: 9.6,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, thread: M2, thread_depth: 2.5,
     dynamic_rating: 901, static_rating: 1136, roll_moment: 4.14, pitch_moment: 1.9, yaw_moment: 1.9,
     pitch_moment_pair: 11.8, yaw_moment_pair: 11.8, mass: 6.4, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 19.8, UULF: 24.8}, code_fields: {type: 7C}}
  - {model: RM7N, rail: RM7, form: square, height: 8, width: 17, length: 24.3, body_length: 14.1,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1197, static_rating: 1703, roll_moment: 6.22, pitch_moment: 4.2,
     yaw_moment: 4.2, pitch_moment_pair: 23.1, yaw_moment_pair: 23.1, mass: 9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 24.3, UULF: 29.3}, code_fields: {type: 7N}}
  - {model: RM9C, rail: RM9, form: square, height: 10, width: 20, length: 22.4, body_length: 11.8,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, thread: M3, thread_depth: 3,
     dynamic_rating: 1180, static_rating: 1485, roll_moment: 6.9, pitch_moment: 3.1, yaw_moment: 3.1,
     pitch_moment_pair: 17.9, yaw_moment_pair: 17.9, mass: 9.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 22.4, UULF: 27.4}, code_fields: {type: 9C}}
  - {model: RM9N, rail: RM9, form: square, height: 10, width: 20, length: 31.3, body_length: 20.7,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1721, static_rating: 2545, roll_moment: 11.84, pitch_moment: 9.3,
     yaw_moment: 9.3, pitch_moment_pair: 46.6, yaw_moment_pair: 46.6, mass: 17.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 31.3, UULF: 36.3}, code_fields: {type: 9N}}
  - {model: RM12C, rail: RM12, form: square, height: 13, width: 27, length: 26.4, body_length: 12.8,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, thread: M3, thread_depth: 3.5,
     dynamic_rating: 2175, static_rating: 2385, roll_moment: 14.79, pitch_moment: 5.4, yaw_moment: 5.4,
     pitch_moment_pair: 32.9, yaw_moment_pair: 32.9, mass: 19.8, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 26.4, UULF: 32.4}, code_fields: {type: 12C}}
  - {model: RM12N, rail: RM12, form: square, height: 13, width: 27, length: 34.9, body_length: 21.3,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3023, static_rating: 3816, roll_moment: 23.66, pitch_moment: 14.4,
     yaw_moment: 14.4, pitch_moment_pair: 75.8, yaw_moment_pair: 75.8, mass: 31.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 34.9, UULF: 40.9}, code_fields: {type: 12N}}
  - {model: RM15C, rail: RM15, form: square, height: 16, width: 32, length: 34.4, body_length: 17.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, thread: M3, thread_depth: 4, nipple: M3,
     nipple_length: 4, dynamic_rating: 3418, static_rating: 3895, roll_moment: 29.99, pitch_moment: 12.2,
     yaw_moment: 12.2, pitch_moment_pair: 71.6, yaw_moment_pair: 71.6, mass: 37.8, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 34.4, UULF: 41.4}, code_fields: {type: 15C}}
  - {model: RM15N, rail: RM15, form: square, height: 16, width: 32, length: 44.4, body_length: 27.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, nipple: M3, nipple_length: 4, dynamic_rating: 4540, static_rating: 5842,
     roll_moment: 44.99, pitch_moment: 28.6, yaw_moment: 28.6, pitch_moment_pair: 148.7,
     yaw_moment_pair: 148.7, mass: 57.6, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 44.4, UULF: 51.4},
     code_fields: {type: 15N}}
  - {model: RM20C, rail: RM20, form: square, height: 20, width: 40, length: 39.8, body_length: 22.2,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, thread: M4, thread_depth: 6, nipple: M3,
     nipple_length: 4, dynamic_rating: 4512, static_rating: 5299, roll_moment: 54.05, pitch_moment: 20.7,
     yaw_moment: 20.7, pitch_moment_pair: 115.9, yaw_moment_pair: 115.9, mass: 80.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 39.8, UULF: 46.8}, code_fields: {type: 20C}}
  - {model: RM20N, rail: RM20, form: square, height: 20, width: 40, length: 51.8, body_length: 34.2,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 25, thread: M4,
     thread_depth: 6, nipple: M3, nipple_length: 4, dynamic_rating: 6191, static_rating: 8328,
     roll_moment: 84.94, pitch_moment: 50.2, yaw_moment: 50.2, pitch_moment_pair: 252.7,
     yaw_moment_pair: 252.7, mass: 119.7, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 51.8, UULF: 58.8},
     code_fields: {type: 20N}}
  - {model: RM20L, rail: RM20, form: square, height: 20, width: 40, length: 69.8, body_length: 52.2,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 30, thread: M4,
     thread_depth: 6, nipple: M3, nipple_length: 4, dynamic_rating: 8396, static_rating: 12870,
     roll_moment: 131.27, pitch_moment: 118.6, yaw_moment: 118.6, pitch_moment_pair: 554.4,
     yaw_moment_pair: 554.4, mass: 176.4, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 69.8, UULF: 76.8},
     code_fields: {type: 20L}}
left_out:
  - {model: RM7L, reason: "No row of ratings belongs to it, and its lengths repeat those of RM7N."}
  - {model: RM7LA, reason: Its row of ratings is missing from our copy of the catalog.}
  - {model: RM9L, reason: "No row of ratings belongs to it, and its lengths repeat those of RM9N."}
  - {model: RM9LA, reason: Its row of ratings is missing from our copy of the catalog.}
  - {model: RM12L, reason: Its row of ratings is missing from our copy of the catalog.}
  - {model: RM15L, reason: Its row of ratings is missing from our copy of the catalog.}
