# Tretter TWR: roller guides, with the low TWRS blocks.
# Figures from Tretter AG's catalog "Linear Motion Guide", edition 10/2020, model-transcribed from its text
# without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Tretter
series: TWR
edition: "Tretter Linear Motion Guide, 10/2020"
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: kN, moment: kN*m, torque: N*m, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.002
relubrication_km: 100
relubrication_months: 6
bolt_torques:
  M6: {steel: 13.7, cast iron: 9.2, aluminium: 6.8}
  M8: {steel: 30, cast iron: 20, aluminium: 15}
  M10: {steel: 68, cast iron: 45, aluminium: 33}
  M12: {steel: 120, cast iron: 78, aluminium: 58}
  M14: {steel: 157, cast iron: 105, aluminium: 78}
  M16: {steel: 196, cast iron: 131, aluminium: 98}
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.3, text: gentle speed without vibration or shocks}
  - {least: 1.2, most: 1.5, text: "low speed with moderate vibration or shocks"}
  - {least: 1.5, most: 2, text: "high speed with strong vibration or shocks"}
  - {least: 2, most: 4, text: "very high speed with strong vibration or shocks"}
options:
  preload:
    label: Preload
    default: G1
    choices:
      G1: {text: light preload, preload: 0.03}
      G2: {text: heavy preload, preload: 0.08}
      G3: {text: strong preload, preload: 0.13}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high, advice: "gantry robots, linear actuators, XY tables"}
      P: {text: precision, advice: "precision XY tables, 3D measuring machines"}
      SP: {text: super precision, advice: "3D measuring machines, wire bonders, precision XY tables"}
      UP: {text: ultra precision, advice: "3D measuring machines, probers, exposure machines"}
  seal:
    label: Seal
    default: ZZ
    choices:
      ZZ: {text: "end and inside seals, metal scrapers"}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: A, text: bolted from below}
order_codes:
  set: "{model}-{seal}-{blocks}-{preload}-L{length}[-{special_ends}]-{accuracy}[-{mounting}][-{jointed}][-{rails}]"
  block: "{model}-{seal}-{preload}-{accuracy}"
  rail: "{rail}-L{length}[-{special_ends}]-{accuracy}[-{mounting}][-{jointed}]"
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
  flange_thickness: "Our reading of column T1, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
  middle_hole_spacing: "Our reading of column C2, made without the drawing."
note: >-
  The table of options by model gives rollers the ZZ seal alone, so the printed length is taken to include it,
  and the accuracy table starts at H; the order code legend repeats the ball guides' lists. The preload
  classes are those of the roller preload and clearance tables. The rail masses of the TWRS table are out of
  step with its rows; those of the TWR tables, for the same rails, are used. The TWRS block masses are the
  first of its mass columns, which lies a little below the taller TWR-R blocks. Mecaline's RBR shares little
  but height, width, hole pattern and rail section. It is 7 to 22 mm longer, and its normal class has the
  clearance of G1 here. C is 0.48 to 0.54 of C0 here, 0.37 to 0.42 in RBR and 0.42 to 0.50 in THK's SRG. The
  gap in C is close to 1.23, the factor between ratings for 50 and 100 km, but both catalogs state 100 km.
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5, 500: 6, 630: 7, 800: 8.5,
     1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3150: 16, 4000: 17}, P: {200: 2, 250: 2.5, 315: 3,
     400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5, 2500: 9.5, 3150: 11,
     4000: 12}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5, 2000: 5.5,
     2500: 6, 3150: 6.5, 4000: 7.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3150: 5.5, 4000: 6}}}}
  - {rail: {tolerances: {H: {height: 42, side_offset: 50, height_variation: 15, side_offset_variation: 20},
     P: {height: 20, side_offset: 25, height_variation: 7, side_offset_variation: 10}, SP: {height: 10,
     side_offset: 15, height_variation: 5, side_offset_variation: 7}, UP: {height: 8, side_offset: 10,
     height_variation: 3, side_offset_variation: 3}}}}
  - {sizes: [25], rail: {radial_clearance: {G1: [-2, -1], G2: [-3, -2], G3: [-4, -3]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [30], rail: {radial_clearance: {G1: [-2, -1], G2: [-3, -2], G3: [-4, -3]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [35], rail: {radial_clearance: {G1: [-2, -1], G2: [-3, -2], G3: [-5, -3]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [45], rail: {radial_clearance: {G1: [-2, -1], G2: [-3, -2], G3: [-5, -3]}},
     block: {nipple_part: B-PT1/8}}
  - {sizes: [55], rail: {radial_clearance: {G1: [-2, -1], G2: [-4, -2], G3: [-6, -4]}},
     block: {nipple_part: B-PT1/8}}
  - {sizes: [65], rail: {radial_clearance: {G1: [-3, -1], G2: [-5, -3], G3: [-8, -5]}},
     block: {nipple_part: B-PT1/8}}
rails:
  - {model: TWR25, size: 25, width: 23, height: 24, pitch: 30, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9.7, mass_per_metre: 3.1, bolt: M6, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 12, rail_shoulder_height: 4, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {G2: 7, G3: 5},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
  - {model: TWR30, size: 30, width: 28, height: 28, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.4, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 15, rail_shoulder_height: 4.5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {G2: 9, G3: 6},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
  - {model: TWR35, size: 35, width: 34, height: 31, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.2, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 17, rail_shoulder_height: 5, block_shoulder_height: 6,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {G2: 10, G3: 7},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
  - {model: TWR45, size: 45, width: 45, height: 38, pitch: 52.5, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 10.1, bolt: M12, max_length: 3930,
     bottom_thread: M12, bottom_thread_depth: 24, rail_shoulder_height: 6, block_shoulder_height: 8,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, parallelism_tolerance: {G2: 12, G3: 9},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
  - {model: TWR55, size: 55, width: 53, height: 43.5, pitch: 60, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 13.4, bolt: M14, max_length: 3960,
     bottom_thread: M14, bottom_thread_depth: 24, rail_shoulder_height: 8, block_shoulder_height: 10,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, parallelism_tolerance: {G2: 16, G3: 11},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
  - {model: TWR65, size: 65, width: 63, height: 55, pitch: 75, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 20.1, bolt: M16, max_length: 3970,
     bottom_thread: M16, bottom_thread_depth: 25, rail_shoulder_height: 9, block_shoulder_height: 10,
     rail_corner_radius: 1.5, block_corner_radius: 2, parallelism_tolerance: {G2: 22, G3: 16},
     level_tolerance: {G2: 170, G3: 120}, level_tolerance_span: 1000}
blocks:
  - {model: TWR25F, rail: TWR25, form: flanged, height: 36, width: 70, length: 92.2, body_length: 63.3,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 9, nipple: M6F, nipple_length: 12,
     dynamic_rating: 29.1, static_rating: 56.2, roll_moment: 0.82, pitch_moment: 0.57, yaw_moment: 0.57,
     pitch_moment_pair: 3.09, yaw_moment_pair: 3.09, mass: 0.8, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR25FL, rail: TWR25, form: flanged, height: 36, width: 70, length: 110.2, body_length: 81.3,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 9, nipple: M6F, nipple_length: 12,
     dynamic_rating: 35.6, static_rating: 73.1, roll_moment: 1.065, pitch_moment: 0.925, yaw_moment: 0.925,
     pitch_moment_pair: 4.949, yaw_moment_pair: 4.949, mass: 1.1, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR30F, rail: TWR30, form: flanged, height: 42, width: 90, length: 103.8, body_length: 71,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 11, nipple: M6F, nipple_length: 12, dynamic_rating: 44.4,
     static_rating: 87.3, roll_moment: 1.47, pitch_moment: 0.985, yaw_moment: 0.985, pitch_moment_pair: 5.395,
     yaw_moment_pair: 5.395, mass: 1.4, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR30FL, rail: TWR30, form: flanged, height: 42, width: 90, length: 126.6, body_length: 93.8,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 11, nipple: M6F, nipple_length: 12, dynamic_rating: 55,
     static_rating: 114.8, roll_moment: 1.935, pitch_moment: 1.64, yaw_moment: 1.64, pitch_moment_pair: 8.946,
     yaw_moment_pair: 8.946, mass: 1.9, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR35F, rail: TWR35, form: flanged, height: 48, width: 100, length: 118.3, body_length: 79.5,
     clearance: 7, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, flange_thickness: 12.5, nipple: M6F, nipple_length: 12, dynamic_rating: 61,
     static_rating: 114, roll_moment: 2.345, pitch_moment: 1.46, yaw_moment: 1.46, pitch_moment_pair: 7.972,
     yaw_moment_pair: 7.972, mass: 2.1, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 20 % above the 50.7 kN of Mecaline's
       RBR35F, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR35FL, rail: TWR35, form: flanged, height: 48, width: 100, length: 142.3, body_length: 103.5,
     clearance: 7, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, flange_thickness: 12.5, nipple: M6F, nipple_length: 12, dynamic_rating: 75.6,
     static_rating: 150, roll_moment: 3.09, pitch_moment: 2.45, yaw_moment: 2.45, pitch_moment_pair: 13.036,
     yaw_moment_pair: 13.036, mass: 2.8, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 19 % above the 63.5 kN of Mecaline's
       RBR35FL, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR45F, rail: TWR45, form: flanged, height: 60, width: 120, length: 146.3, body_length: 101.7,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 103.8, static_rating: 202, roll_moment: 5.43, pitch_moment: 3.265, yaw_moment: 3.265,
     pitch_moment_pair: 17.712, yaw_moment_pair: 17.712, mass: 4, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 26 % above the 82.3 kN of Mecaline's
       RBR45F, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR45FL, rail: TWR45, form: flanged, height: 60, width: 120, length: 178.8, body_length: 134.2,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 132.3, static_rating: 276.2, roll_moment: 7.44, pitch_moment: 5.84, yaw_moment: 5.84,
     pitch_moment_pair: 30.565, yaw_moment_pair: 30.565, mass: 5.3, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 29 % above the 102.9 kN of Mecaline's
       RBR45FL, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR55F, rail: TWR55, form: flanged, height: 70, width: 140, length: 168.6, body_length: 121.6,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, flange_thickness: 18, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 146.9, static_rating: 278, roll_moment: 8.88, pitch_moment: 5.39, yaw_moment: 5.39,
     pitch_moment_pair: 28.523, yaw_moment_pair: 28.523, mass: 6.8, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 28 % above the 114.8 kN of Mecaline's
       RBR55F, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR55FL, rail: TWR55, form: flanged, height: 70, width: 140, length: 207.7, body_length: 160.7,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, flange_thickness: 18, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 181.9, static_rating: 380.3, roll_moment: 11.69, pitch_moment: 8.96, yaw_moment: 8.96,
     pitch_moment_pair: 49.534, yaw_moment_pair: 49.534, mass: 8.9, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 23 % above the 147.5 kN of Mecaline's
       RBR55FL, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWR65F, rail: TWR65, form: flanged, height: 90, width: 170, length: 207.2, body_length: 146.2,
     clearance: 13, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, flange_thickness: 25, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 231, static_rating: 450.6, roll_moment: 17.14, pitch_moment: 10.6, yaw_moment: 10.6,
     pitch_moment_pair: 56.301, yaw_moment_pair: 56.301, mass: 13, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR65FL, rail: TWR65, form: flanged, height: 90, width: 170, length: 255.2, body_length: 194.2,
     clearance: 13, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, flange_thickness: 25, nipple: PT1/8, nipple_length: 16,
     dynamic_rating: 303, static_rating: 576, roll_moment: 21.91, pitch_moment: 18.16, yaw_moment: 18.16,
     pitch_moment_pair: 91.519, yaw_moment_pair: 91.519, mass: 17.2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWR25R, rail: TWR25, form: square, height: 40, width: 48, length: 92.2, body_length: 63.3,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 29.1, static_rating: 56.2,
     roll_moment: 0.82, pitch_moment: 0.57, yaw_moment: 0.57, pitch_moment_pair: 3.09, yaw_moment_pair: 3.09,
     mass: 0.7, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half. Side
       offset is printed as 23.5; the block and rail widths give (48 - 23) / 2 = 12.5."}
  - {model: TWR25RL, rail: TWR25, form: square, height: 40, width: 48, length: 110.2, body_length: 81.3,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 35.6, static_rating: 73.1,
     roll_moment: 1.065, pitch_moment: 0.925, yaw_moment: 0.925, pitch_moment_pair: 4.949,
     yaw_moment_pair: 4.949, mass: 0.9, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half. Side
       offset is printed as 23.5; the block and rail widths give (48 - 23) / 2 = 12.5."}
  - {model: TWR30R, rail: TWR30, form: square, height: 45, width: 60, length: 103.8, body_length: 71,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 11, nipple: M6F, nipple_length: 12, dynamic_rating: 44.4, static_rating: 87.3,
     roll_moment: 1.47, pitch_moment: 0.985, yaw_moment: 0.985, pitch_moment_pair: 5.395,
     yaw_moment_pair: 5.395, mass: 1.2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half. Side
       offset is printed as 31; the block and rail widths give (60 - 28) / 2 = 16."}
  - {model: TWR30RL, rail: TWR30, form: square, height: 45, width: 60, length: 126.6, body_length: 93.8,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 11, nipple: M6F, nipple_length: 12, dynamic_rating: 55, static_rating: 114.8,
     roll_moment: 1.935, pitch_moment: 1.64, yaw_moment: 1.64, pitch_moment_pair: 8.946,
     yaw_moment_pair: 8.946, mass: 1.5, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half. Side
       offset is printed as 31; the block and rail widths give (60 - 28) / 2 = 16."}
  - {model: TWR35R, rail: TWR35, form: square, height: 55, width: 70, length: 118.3, body_length: 79.5,
     clearance: 7, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 13, nipple: M6F, nipple_length: 12, dynamic_rating: 61, static_rating: 114,
     roll_moment: 2.345, pitch_moment: 1.46, yaw_moment: 1.46, pitch_moment_pair: 7.972,
     yaw_moment_pair: 7.972, mass: 2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 20 % above the 50.7 kN of Mecaline's
       RBR35R, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 33; the block and rail widths give (70 - 34) / 2 = 18."}
  - {model: TWR35RL, rail: TWR35, form: square, height: 55, width: 70, length: 142.3, body_length: 103.5,
     clearance: 7, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 13, nipple: M6F, nipple_length: 12, dynamic_rating: 75.6, static_rating: 150,
     roll_moment: 3.09, pitch_moment: 2.45, yaw_moment: 2.45, pitch_moment_pair: 13.036,
     yaw_moment_pair: 13.036, mass: 2.5, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 19 % above the 63.5 kN of Mecaline's
       RBR35RL, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 33; the block and rail widths give (70 - 34) / 2 = 18."}
  - {model: TWR45R, rail: TWR45, form: square, height: 70, width: 86, length: 146.3, body_length: 101.7,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 20, nipple: PT1/8, nipple_length: 16, dynamic_rating: 103.8, static_rating: 202,
     roll_moment: 5.43, pitch_moment: 3.265, yaw_moment: 3.265, pitch_moment_pair: 17.712,
     yaw_moment_pair: 17.712, mass: 3.9, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 26 % above the 82.3 kN of Mecaline's
       RBR45R, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 37.5; the block and rail widths give (86 - 45) / 2 = 20.5."}
  - {model: TWR45RL, rail: TWR45, form: square, height: 70, width: 86, length: 178.8, body_length: 134.2,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 20, nipple: PT1/8, nipple_length: 16, dynamic_rating: 132.3, static_rating: 276.2,
     roll_moment: 7.44, pitch_moment: 5.84, yaw_moment: 5.84, pitch_moment_pair: 30.565,
     yaw_moment_pair: 30.565, mass: 5, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 29 % above the 102.9 kN of Mecaline's
       RBR45RL, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 37.5; the block and rail widths give (86 - 45) / 2 = 20.5."}
  - {model: TWR55R, rail: TWR55, form: square, height: 80, width: 100, length: 168.6, body_length: 121.6,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 19, nipple: PT1/8, nipple_length: 16, dynamic_rating: 146.9, static_rating: 278,
     roll_moment: 8.88, pitch_moment: 5.39, yaw_moment: 5.39, pitch_moment_pair: 28.523,
     yaw_moment_pair: 28.523, mass: 6.2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 28 % above the 114.8 kN of Mecaline's
       RBR55R, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 43.5; the block and rail widths give (100 - 53) / 2 = 23.5."}
  - {model: TWR55RL, rail: TWR55, form: square, height: 80, width: 100, length: 207.7, body_length: 160.7,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 19, nipple: PT1/8, nipple_length: 16, dynamic_rating: 181.9, static_rating: 380.3,
     roll_moment: 11.69, pitch_moment: 8.96, yaw_moment: 8.96, pitch_moment_pair: 49.534,
     yaw_moment_pair: 49.534, mass: 8.1, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 23 % above the 147.5 kN of Mecaline's
       RBR55RL, which has a longer body. If it were a 50 km rating, life would be half. Side offset is
       printed as 43.5; the block and rail widths give (100 - 53) / 2 = 23.5."}
  - {model: TWRS25R, rail: TWR25, form: square, height: 36, width: 48, length: 92.2, body_length: 63.3,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 29.1, static_rating: 56.2,
     roll_moment: 0.82, pitch_moment: 0.57, yaw_moment: 0.57, pitch_moment_pair: 3.09, yaw_moment_pair: 3.09,
     mass: 0.6, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWRS25RL, rail: TWR25, form: square, height: 36, width: 48, length: 110.2, body_length: 81.3,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 35.6, static_rating: 73.1,
     roll_moment: 1.065, pitch_moment: 0.925, yaw_moment: 0.925, pitch_moment_pair: 4.949,
     yaw_moment_pair: 4.949, mass: 0.8, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is as high for its C0 as in sizes 35 to 55,
       where it is 19 to 29 % above Mecaline's RBR. If it were a 50 km rating, life would be half."}
  - {model: TWRS35R, rail: TWR35, form: square, height: 48, width: 70, length: 118.3, body_length: 79.5,
     clearance: 7, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 61, static_rating: 114,
     roll_moment: 2.345, pitch_moment: 1.46, yaw_moment: 1.46, pitch_moment_pair: 7.972,
     yaw_moment_pair: 7.972, mass: 1.7, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 20 % above the 50.7 kN of Mecaline's
       RBR35R, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWRS35RL, rail: TWR35, form: square, height: 48, width: 70, length: 142.3, body_length: 103.5,
     clearance: 7, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 75.6, static_rating: 150,
     roll_moment: 3.09, pitch_moment: 2.45, yaw_moment: 2.45, pitch_moment_pair: 13.036,
     yaw_moment_pair: 13.036, mass: 2.1, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 19 % above the 63.5 kN of Mecaline's
       RBR35RL, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWRS45R, rail: TWR45, form: square, height: 60, width: 86, length: 146.3, body_length: 101.7,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 18, nipple: PT1/8, nipple_length: 16, dynamic_rating: 103.8, static_rating: 202,
     roll_moment: 5.43, pitch_moment: 3.265, yaw_moment: 3.265, pitch_moment_pair: 17.712,
     yaw_moment_pair: 17.712, mass: 3.2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 26 % above the 82.3 kN of Mecaline's
       RBR45R, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWRS45RL, rail: TWR45, form: square, height: 60, width: 86, length: 178.8, body_length: 134.2,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 18, nipple: PT1/8, nipple_length: 16, dynamic_rating: 132.3, static_rating: 276.2,
     roll_moment: 7.44, pitch_moment: 5.84, yaw_moment: 5.84, pitch_moment_pair: 30.565,
     yaw_moment_pair: 30.565, mass: 4.2, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 29 % above the 102.9 kN of Mecaline's
       RBR45RL, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWRS55R, rail: TWR55, form: square, height: 70, width: 100, length: 168.6, body_length: 121.6,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 19, nipple: PT1/8, nipple_length: 16, dynamic_rating: 146.9, static_rating: 278,
     roll_moment: 8.88, pitch_moment: 5.39, yaw_moment: 5.39, pitch_moment_pair: 28.523,
     yaw_moment_pair: 28.523, mass: 5.3, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 28 % above the 114.8 kN of Mecaline's
       RBR55R, which has a longer body. If it were a 50 km rating, life would be half."}
  - {model: TWRS55RL, rail: TWR55, form: square, height: 70, width: 100, length: 207.7, body_length: 160.7,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 19, nipple: PT1/8, nipple_length: 16, dynamic_rating: 181.9, static_rating: 380.3,
     roll_moment: 11.69, pitch_moment: 8.96, yaw_moment: 8.96, pitch_moment_pair: 49.534,
     yaw_moment_pair: 49.534, mass: 6.8, oil_cm3_per_hour: 0.3,
     note: "Caution: C is as printed, and may be too high. It is 23 % above the 147.5 kN of Mecaline's
       RBR55RL, which has a longer body. If it were a 50 km rating, life would be half."}
left_out:
  - {model: TWRS65R,
     reason: "The row repeats the ratings of size 55, and its mass of 30.4 kg is more than a solid block
       would weigh."}
  - {model: TWRS65RL,
     reason: "The row repeats the ratings of size 55, and its mass of 33.6 kg is more than a solid block
       would weigh."}
