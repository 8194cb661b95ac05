# Tretter TWHW: wide ball guides.
# Figures from Tretter AG's catalog "Linear Motion Guide", edition 10/2020, model-transcribed from its text
# without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Tretter
series: TWHW
edition: "Tretter Linear Motion Guide, 10/2020"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*m, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
relubrication_months: 6
bolt_torques:
  M4: {steel: 4, cast iron: 2.7, aluminium: 2}
  M5: {steel: 8.8, cast iron: 5.9, aluminium: 4.4}
  M6: {steel: 13.7, cast iron: 9.2, aluminium: 6.8}
  M8: {steel: 30, cast iron: 20, aluminium: 15}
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
      normal: {code: "", text: normal preload, preload: 0, preload_range: [0, 0.03], advice: "a steady load
        direction and smooth running: welding, packing and woodworking machines, conveyors"}
      G1: {text: light preload, preload: 0.08, preload_range: [0.04, 0.08], advice: "some vibration or moment
        load with high precision: robots, measuring and laser machines"}
      G2: {text: heavy preload, preload: 0.13, preload_range: [0.09, 0.13], advice: "shocks or overhung loads
        with high rigidity: lathes, machining centers, milling and grinding machines"}
      GS: {text: "special preload, agreed with the vendor"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal, advice: "conveyors, welding, textile and injection molding machines"}
      H: {text: high, advice: "gantry robots, linear actuators, XY tables"}
      P: {text: precision, advice: "precision XY tables, 3D measuring machines"}
      SP: {text: super precision, advice: "3D measuring machines, wire bonders, precision XY tables"}
      UP: {text: ultra precision, advice: "3D measuring machines, probers, exposure machines"}
  seal:
    label: Seal
    default: UU
    choices:
      UU: {text: end seals}
      UULF: {text: "end seals, LF seals (up to 40 °C)", lengthens_block: "true", max_temperature_c: 40}
restrictions:
  - {when: {size: [17, 21, 27]}, allow: {preload: [normal, G1, GS]}, source: "Table 6, p. 19"}
order_codes:
  set: "{model}-{seal}-{blocks}[-{preload}]-L{length}[-{special_ends}][-{accuracy}][-{jointed}][-{rails}]"
  block: "{model}-{seal}[-{preload}][-{accuracy}]"
  rail: "{rail}-L{length}[-{special_ends}][-{accuracy}][-{jointed}]"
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
  flange_thickness: "Our reading of column T, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
  preload: "The vendor prints preload forces for H and S blocks without naming this series; these are the H
    figures, the higher of the two."
note: >-
  The seals are those of the table of options by model; the order code legend lists UU, SS and ZZ instead. The
  table of lengths with seals is read one column to the left of its heads: its figures are standard, UU, SS,
  ZZ, UULF or SSLF, and ZZLF. A scraper sits outside the end seal, so ZZ cannot have the standard length, and
  each last figure is the standard length plus what ZZ and LF add. Mecaline's RBW has the same figures, but no
  lengths with seals, and a thread depth of 5 mm in 21R against 6 here.
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3150: 21, 4000: 23}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5,
     400: 5, 500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3150: 16, 4000: 17},
     P: {200: 2, 250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8,
     2000: 8.5, 2500: 9.5, 3150: 11, 4000: 12}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4,
     1250: 4.5, 1600: 5, 2000: 5.5, 2500: 6, 3150: 6.5, 4000: 7.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5,
     1250: 3, 1600: 4, 2000: 4.5, 2500: 5, 3150: 5.5, 4000: 6}}}}
  - {rail: {tolerances: {normal: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, H: {height: 42, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}, UP: {height: 8, side_offset: 10, height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [17], rail: {radial_clearance: {normal: [-3, 0], G1: [-7, -3]}}, block: {nipple_part: A-Ø3}}
  - {sizes: [21], rail: {radial_clearance: {normal: [-4, 2], G1: [-8, -4]}}, block: {nipple_part: A-Ø3}}
  - {sizes: [27], rail: {radial_clearance: {normal: [-5, 2], G1: [-11, -5]}}, block: {nipple_part: B-M6F}}
  - {sizes: [35], rail: {radial_clearance: {normal: [-8, 4], G1: [-18, -8], G2: [-28, -18]}},
     block: {nipple_part: B-M6F}}
rails:
  - {model: TWHW17, size: 17, width: 33, height: 8.6, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 18, mass_per_metre: 1.9, bolt: M4,
     max_length: 2000, rail_shoulder_height: 2, block_shoulder_height: 4, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, parallelism_tolerance: {normal: 20, G1: 15},
     level_tolerance: {normal: 130, G1: 40}, level_tolerance_span: 1000}
  - {model: TWHW21, size: 21, width: 37, height: 11, pitch: 50, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 22, mass_per_metre: 2.9, bolt: M4,
     max_length: 2000, rail_shoulder_height: 2.5, block_shoulder_height: 5, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, parallelism_tolerance: {normal: 25, G1: 18},
     level_tolerance: {normal: 260, G1: 170}, level_tolerance_span: 1000}
  - {model: TWHW27, size: 27, width: 42, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 24, mass_per_metre: 4.5, bolt: M4,
     max_length: 3000, rail_shoulder_height: 2.5, block_shoulder_height: 5, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, parallelism_tolerance: {normal: 30, G1: 20},
     level_tolerance: {normal: 260, G1: 170}, level_tolerance_span: 1000}
  - {model: TWHW35, size: 35, width: 69, height: 19, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, hole_row_spacing: 40, mass_per_metre: 9.6, bolt: M6,
     max_length: 3000, rail_shoulder_height: 3.5, block_shoulder_height: 5, rail_corner_radius: 0.8,
     block_corner_radius: 0.8, parallelism_tolerance: {normal: 30, G1: 22, G2: 20},
     level_tolerance: {normal: 260, G1: 170, G2: 140}, level_tolerance_span: 1000}
blocks:
  - {model: TWHW17F, rail: TWHW17, form: flanged, height: 17, width: 60, length: 51, body_length: 37.4,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     flange_thickness: 6, nipple: Ø3, nipple_length: 3.5, dynamic_rating: 7.3, static_rating: 12.2,
     roll_moment: 0.205, pitch_moment: 0.081, yaw_moment: 0.081, pitch_moment_pair: 0.381,
     yaw_moment_pair: 0.381, mass: 0.15, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 51, UULF: 61.2}}
  - {model: TWHW21F, rail: TWHW21, form: flanged, height: 21, width: 68, length: 59, body_length: 45.4,
     clearance: 3.3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     flange_thickness: 8, nipple: Ø3, nipple_length: 3.5, dynamic_rating: 8.4, static_rating: 14.8,
     roll_moment: 0.278, pitch_moment: 0.119, yaw_moment: 0.119, pitch_moment_pair: 0.547,
     yaw_moment_pair: 0.547, mass: 0.24, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 59, UULF: 69.2}}
  - {model: TWHW27F, rail: TWHW27, form: flanged, height: 27, width: 80, length: 72.5, body_length: 54.7,
     clearance: 3.5, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple: M6F, nipple_length: 10.3, dynamic_rating: 15.3, static_rating: 24.8,
     roll_moment: 0.527, pitch_moment: 0.239, yaw_moment: 0.239, pitch_moment_pair: 1.114,
     yaw_moment_pair: 1.114, mass: 0.47, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 72.5, UULF: 85.1}}
  - {model: TWHW35F, rail: TWHW35, form: flanged, height: 35, width: 120, length: 105.3, body_length: 82.1,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     flange_thickness: 14, nipple: M6F, nipple_length: 10.3, dynamic_rating: 33.9, static_rating: 53.2,
     roll_moment: 1.851, pitch_moment: 0.773, yaw_moment: 0.773, pitch_moment_pair: 3.528,
     yaw_moment_pair: 3.528, mass: 1.4, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 105.3, UULF: 120.3}}
  - {model: TWHW17R, rail: TWHW17, form: square, height: 17, width: 50, length: 51, body_length: 37.4,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, nipple: Ø3, nipple_length: 3.5, dynamic_rating: 7.3, static_rating: 12.2,
     roll_moment: 0.205, pitch_moment: 0.081, yaw_moment: 0.081, pitch_moment_pair: 0.381,
     yaw_moment_pair: 0.381, mass: 0.13, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 51, UULF: 61.2}}
  - {model: TWHW21R, rail: TWHW21, form: square, height: 21, width: 54, length: 59, body_length: 45.4,
     clearance: 3.3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, nipple: Ø3, nipple_length: 3.5, dynamic_rating: 8.4, static_rating: 14.8,
     roll_moment: 0.278, pitch_moment: 0.119, yaw_moment: 0.119, pitch_moment_pair: 0.547,
     yaw_moment_pair: 0.547, mass: 0.19, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 59, UULF: 69.2}}
  - {model: TWHW27R, rail: TWHW27, form: square, height: 27, width: 62, length: 72.5, body_length: 54.7,
     clearance: 3.5, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, nipple: M6F, nipple_length: 10.3, dynamic_rating: 15.3, static_rating: 24.8,
     roll_moment: 0.527, pitch_moment: 0.239, yaw_moment: 0.239, pitch_moment_pair: 1.114,
     yaw_moment_pair: 1.114, mass: 0.36, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 72.5, UULF: 85.1}}
  - {model: TWHW35R, rail: TWHW35, form: square, height: 35, width: 100, length: 105.3, body_length: 82.1,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple: M6F, nipple_length: 10.3, dynamic_rating: 33.9, static_rating: 53.2,
     roll_moment: 1.851, pitch_moment: 0.773, yaw_moment: 0.773, pitch_moment_pair: 3.528,
     yaw_moment_pair: 3.528, mass: 1.2, oil_cm3_per_hour: 0.3, seal_lengths: {UU: 105.3, UULF: 120.3}}
