# HIWIN CG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 141 to 143 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: CG
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Tolerances are those of sets; parts sold singly in class P have the same range, centered. The source gives
  no least end distance for this series.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
bolt_torques:
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11772, cast iron: 7840, aluminium: 5880}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
  middle_hole_spacing: "Our reading of column C1, made without the drawing."
  seal_friction: "Twice the printed maximum for one end seal."
  nipple_part: "Matched to the sizes from the labels of a drawing that we have only as text."
  load_rule: "The source does not name CG in its rule for the equivalent load. We take that of its other
    four-row series."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: preload 0 to 0.02 C, preload: 0, preload_range: [0, 0.02], advice: "conveying, packing and
        welding machines, X and Y axes of general machines"}
      ZA: {text: preload 0.05 to 0.07 C, preload: 0.07, preload_range: [0.05, 0.07], advice: "machining
        centers, lathes, EDM and measuring machines, Z axes of general machines"}
      ZB: {text: preload 0.10 to 0.12 C, preload: 0.12, preload_range: [0.1, 0.12], advice: "grinding, milling
        and heavy cutting, Z axes of machine tools"}
  accuracy:
    label: Accuracy
    default: C
    choices:
      C: {text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: "end and bottom seals, scrapers"}
      DD: {text: "double end seals, bottom seals, scrapers", lengthens_block: true}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: R, text: bolted from above}
      bottom: {code: T, text: bolted from below}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      E2: {text: E2 oil cartridge, lengthens_block: true}
  cap:
    label: Hole caps
    default: standard
    choices:
      standard: {code: "", text: standard caps}
      RC: {text: reinforced caps}
      CS: {text: cover strip}
  block_design:
    label: Block design
    default: standard
    choices:
      standard: {code: "", text: as in the catalog}
      special: {code: E, text: "special, to your drawing"}
restrictions:
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}, source: "p. 129"}
  - {when: {sold_as: [rail]}, allow: {cap: [standard, RC]}, source: "p. 129"}
  - {when: {mounting: [bottom]}, allow: {cap: [standard]}, note: "A rail bolted from below has no holes on top
     to cover.", source: "our own rule"}
order_codes:
  set: "{model}{block_design}{blocks}{mounting}{length}{special_ends}{preload}{accuracy}{rails}[+{seal/lubricator/cap}]"
  block: "{model}{block_design}{preload}{accuracy}[+{seal/lubricator}]"
  rail: "{rail}{mounting}{length}{special_ends}{accuracy}[+{cap}]"
order_marks: {special_ends: E}
by_size:
  - {rail: {running_parallelism: {C: {100: 12, 200: 14, 300: 15, 500: 17, 700: 20, 900: 22, 1100: 24,
     1500: 26, 1900: 28, 2500: 31, 3100: 33, 3600: 36, 4000: 37}, H: {100: 7, 200: 9, 300: 10, 500: 12,
     700: 13, 900: 15, 1100: 16, 1500: 18, 1900: 20, 2500: 22, 3100: 25, 3600: 27, 4000: 28}, P: {100: 3,
     200: 4, 300: 5, 500: 6, 700: 7, 900: 8, 1100: 9, 1500: 11, 1900: 13, 2500: 15, 3100: 18, 3600: 20,
     4000: 21}, SP: {100: 2, 200: 2, 300: 3, 500: 3, 700: 4, 900: 5, 1100: 6, 1500: 7, 1900: 8, 2500: 10,
     3100: 11, 3600: 14, 4000: 15}, UP: {100: 2, 200: 2, 300: 2, 500: 2, 700: 2, 900: 3, 1100: 3, 1500: 4,
     1900: 4, 2500: 5, 3100: 6, 3600: 7, 4000: 7}}}}
  - {sizes: [15, 20], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [15], block: {nipple: M3x0.5, nipple_part: 34310010, seal_friction: {standard: 1.96},
     oil_cm3_per_hour: 0.2}}
  - {sizes: [20], block: {nipple: M3x0.5, nipple_part: 34310010, seal_friction: {standard: 3.92},
     oil_cm3_per_hour: 0.2}}
  - {sizes: [25], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 6.86},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [30], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 6.86},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [35], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 7.84},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [45], block: {seal_friction: {standard: 9.8}, oil_cm3_per_hour: 0.4}}
rails:
  - {model: CGR15, size: 15, width: 15, height: 16.2, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.9, bolt: M4x17, mass_per_metre: 1.58, max_length: 4000,
     max_end_distance: 30, bottom_thread: M5, bottom_thread_depth: 8, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 3.0, block_shoulder_height: 4.0,
     parallelism_tolerance: {Z0: 9, ZA: 5, ZB: 4}}
  - {model: CGR20, size: 20, width: 20, height: 20.55, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x19, mass_per_metre: 2.48, max_length: 4000,
     max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 10, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 11, ZA: 7, ZB: 5}}
  - {model: CGR25, size: 25, width: 23, height: 24.25, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x22, mass_per_metre: 3.38, max_length: 4000,
     max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 12, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 12, ZA: 8, ZB: 6}}
  - {model: CGR30, size: 30, width: 28, height: 28.35, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 5.1, max_length: 4000,
     max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 15, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 14, ZA: 9, ZB: 7}}
  - {model: CGR35, size: 35, width: 34, height: 31.85, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x28, mass_per_metre: 7.14, max_length: 4000,
     max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 17, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 6.0, block_shoulder_height: 6.0,
     parallelism_tolerance: {Z0: 15, ZA: 11, ZB: 8}}
  - {model: CGR45, size: 45, width: 45, height: 39.85, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x37, mass_per_metre: 11.51, max_length: 4000,
     max_end_distance: 52.5, bottom_thread: M12, bottom_thread_depth: 24, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 8.0, block_shoulder_height: 8.0,
     parallelism_tolerance: {Z0: 19, ZA: 12, ZB: 10}}
blocks:
  - {model: CGH15CA, rail: CGR15, form: square, height: 28, width: 34, length: 58.2, body_length: 39.6,
     clearance: 4.1, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 6, dynamic_rating: 14.7, static_rating: 19.52, roll_moment: 0.19,
     pitch_moment: 0.14, yaw_moment: 0.14, mass: 0.15, seal_lengths: {DD: 63.8}, grease_cm3: 1}
  - {model: CGH20CA, rail: CGR20, form: square, height: 30, width: 44, length: 74.9, body_length: 52.5,
     clearance: 4.65, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 6, dynamic_rating: 23.7, static_rating: 30.51, roll_moment: 0.37,
     pitch_moment: 0.28, yaw_moment: 0.28, mass: 0.25, seal_lengths: {DD: 80.5}, grease_cm3: 2}
  - {model: CGH20HA, rail: CGR20, form: square, height: 30, width: 44, length: 90.9, body_length: 68.5,
     clearance: 4.65, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_length: 6, dynamic_rating: 28.6, static_rating: 39.9, roll_moment: 0.48,
     pitch_moment: 0.48, yaw_moment: 0.48, mass: 0.33, seal_lengths: {DD: 96.5}, grease_cm3: 3}
  - {model: CGH25CA, rail: CGR25, form: square, height: 40, width: 48, length: 84, body_length: 61,
     clearance: 6.1, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 13, dynamic_rating: 34.96, static_rating: 43.94, roll_moment: 0.6,
     pitch_moment: 0.49, yaw_moment: 0.49, mass: 0.46, seal_lengths: {DD: 89}, grease_cm3: 2.5}
  - {model: CGH25HA, rail: CGR25, form: square, height: 40, width: 48, length: 101.4, body_length: 78.4,
     clearance: 6.1, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 13, dynamic_rating: 40.5, static_rating: 54.08, roll_moment: 0.74,
     pitch_moment: 0.73, yaw_moment: 0.73, mass: 0.59, seal_lengths: {DD: 106.4}, grease_cm3: 4}
  - {model: CGH30CA, rail: CGR30, form: square, height: 45, width: 60, length: 97.4, body_length: 69,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 13, dynamic_rating: 46, static_rating: 55.19, roll_moment: 0.95,
     pitch_moment: 0.7, yaw_moment: 0.7, mass: 0.71, seal_lengths: {DD: 103.8}, grease_cm3: 3.5}
  - {model: CGH30HA, rail: CGR30, form: square, height: 45, width: 60, length: 119.9, body_length: 91.5,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 13, dynamic_rating: 58.59, static_rating: 78.18, roll_moment: 1.35,
     pitch_moment: 1.23, yaw_moment: 1.23, mass: 0.94, seal_lengths: {DD: 126.3}, grease_cm3: 5}
  - {model: CGH35CA, rail: CGR35, form: square, height: 55, width: 70, length: 111.4, body_length: 79,
     clearance: 7.6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 13, nipple_length: 13, dynamic_rating: 61.17, static_rating: 79.3, roll_moment: 1.73,
     pitch_moment: 1.09, yaw_moment: 1.09, mass: 1.24, seal_lengths: {DD: 117.8}, grease_cm3: 7}
  - {model: CGH35HA, rail: CGR35, form: square, height: 55, width: 70, length: 135.8, body_length: 103.4,
     clearance: 7.6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 13, nipple_length: 13, dynamic_rating: 77.9, static_rating: 112.34, roll_moment: 2.46,
     pitch_moment: 2.02, yaw_moment: 2.02, mass: 1.62, seal_lengths: {DD: 142.2}, grease_cm3: 9}
  - {model: CGH45CA, rail: CGR45, form: square, height: 70, width: 86, length: 137.6, body_length: 97.2,
     clearance: 9.7, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 13, dynamic_rating: 98.43, static_rating: 112.66, roll_moment: 3.56,
     pitch_moment: 2.35, yaw_moment: 2.35, mass: 2.38, seal_lengths: {DD: 145.6}, grease_cm3: 8.5}
  - {model: CGH45HA, rail: CGR45, form: square, height: 70, width: 86, length: 174, body_length: 133.6,
     clearance: 9.7, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 13, dynamic_rating: 125.58, static_rating: 159.6, roll_moment: 5.05,
     pitch_moment: 4.45, yaw_moment: 4.45, mass: 3.01, seal_lengths: {DD: 182}}
  - {model: CGW15CA, rail: CGR15, form: flanged, height: 24, width: 47, length: 58.2, body_length: 39.6,
     clearance: 4.1, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 6.5, nipple_length: 6, dynamic_rating: 14.7, static_rating: 19.52, roll_moment: 0.19,
     pitch_moment: 0.14, yaw_moment: 0.14, mass: 0.14, seal_lengths: {DD: 63.8}, grease_cm3: 1}
  - {model: CGW20CA, rail: CGR20, form: flanged, height: 30, width: 63, length: 74.9, body_length: 52.5,
     clearance: 4.65, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 7.7, nipple_length: 6, dynamic_rating: 23.7, static_rating: 30.51, roll_moment: 0.37,
     pitch_moment: 0.28, yaw_moment: 0.28, mass: 0.36, seal_lengths: {DD: 80.5}, grease_cm3: 2}
  - {model: CGW20HA, rail: CGR20, form: flanged, height: 30, width: 63, length: 90.9, body_length: 68.5,
     clearance: 4.65, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 7.7, nipple_length: 6, dynamic_rating: 28.6, static_rating: 39.9, roll_moment: 0.48,
     pitch_moment: 0.48, yaw_moment: 0.48, mass: 0.47, seal_lengths: {DD: 96.5}, grease_cm3: 3}
  - {model: CGW25CA, rail: CGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 61,
     clearance: 6.1, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 9.3, nipple_length: 13, dynamic_rating: 34.96, static_rating: 43.94, roll_moment: 0.6,
     pitch_moment: 0.49, yaw_moment: 0.49, mass: 0.53, seal_lengths: {DD: 89}, grease_cm3: 2.5}
  - {model: CGW25HA, rail: CGR25, form: flanged, height: 36, width: 70, length: 101.4, body_length: 78.4,
     clearance: 6.1, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 9.3, nipple_length: 13, dynamic_rating: 40.5, static_rating: 54.08, roll_moment: 0.74,
     pitch_moment: 0.73, yaw_moment: 0.73, mass: 0.68, seal_lengths: {DD: 106.4}, grease_cm3: 4}
  - {model: CGW30CA, rail: CGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 69,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 12, nipple_length: 13, dynamic_rating: 46, static_rating: 55.19, roll_moment: 0.95,
     pitch_moment: 0.7, yaw_moment: 0.7, mass: 0.9, seal_lengths: {DD: 103.8}, grease_cm3: 3.5}
  - {model: CGW30HA, rail: CGR30, form: flanged, height: 42, width: 90, length: 119.9, body_length: 91.5,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 12, nipple_length: 13, dynamic_rating: 58.59, static_rating: 78.18, roll_moment: 1.35,
     pitch_moment: 1.23, yaw_moment: 1.23, mass: 1.19, seal_lengths: {DD: 126.3}, grease_cm3: 5}
  - {model: CGW35CA, rail: CGR35, form: flanged, height: 48, width: 100, length: 111.4, body_length: 79,
     clearance: 7.6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13.1, nipple_length: 13, dynamic_rating: 61.17, static_rating: 79.3, roll_moment: 1.73,
     pitch_moment: 1.09, yaw_moment: 1.09, mass: 1.37, seal_lengths: {DD: 117.8}, grease_cm3: 7}
  - {model: CGW35HA, rail: CGR35, form: flanged, height: 48, width: 100, length: 135.8, body_length: 103.4,
     clearance: 7.6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13.1, nipple_length: 13, dynamic_rating: 77.9, static_rating: 112.34,
     roll_moment: 2.46, pitch_moment: 2.02, yaw_moment: 2.02, mass: 1.79, seal_lengths: {DD: 142.2},
     grease_cm3: 9}
  - {model: CGW45CA, rail: CGR45, form: flanged, height: 60, width: 120, length: 137.6, body_length: 97.2,
     clearance: 9.7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, nipple_length: 13, dynamic_rating: 98.43, static_rating: 112.66, roll_moment: 3.56,
     pitch_moment: 2.35, yaw_moment: 2.35, mass: 2.45, seal_lengths: {DD: 145.6}, grease_cm3: 8.5}
  - {model: CGW45HA, rail: CGR45, form: flanged, height: 60, width: 120, length: 174, body_length: 133.6,
     clearance: 9.7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, nipple_length: 13, dynamic_rating: 125.58, static_rating: 159.6, roll_moment: 5.05,
     pitch_moment: 4.45, yaw_moment: 4.45, mass: 3, seal_lengths: {DD: 182}}
  - {model: CGW15CC, rail: CGR15, form: flanged, height: 24, width: 47, length: 58.2, body_length: 39.6,
     clearance: 4.1, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30,
     middle_hole_spacing: 26, thread: M5, flange_thickness: 6.5, nipple_length: 6, dynamic_rating: 14.7,
     static_rating: 19.52, roll_moment: 0.19, pitch_moment: 0.14, yaw_moment: 0.14, mass: 0.14,
     seal_lengths: {DD: 63.8}, grease_cm3: 1}
  - {model: CGW20CC, rail: CGR20, form: flanged, height: 30, width: 63, length: 74.9, body_length: 52.5,
     clearance: 4.65, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, flange_thickness: 7.7, nipple_length: 6, dynamic_rating: 23.7,
     static_rating: 30.51, roll_moment: 0.37, pitch_moment: 0.28, yaw_moment: 0.28, mass: 0.36,
     seal_lengths: {DD: 80.5}, grease_cm3: 2}
  - {model: CGW20HC, rail: CGR20, form: flanged, height: 30, width: 63, length: 90.9, body_length: 68.5,
     clearance: 4.65, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, flange_thickness: 7.7, nipple_length: 6, dynamic_rating: 28.6,
     static_rating: 39.9, roll_moment: 0.48, pitch_moment: 0.48, yaw_moment: 0.48, mass: 0.47,
     seal_lengths: {DD: 96.5}, grease_cm3: 3}
  - {model: CGW25CC, rail: CGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 61,
     clearance: 6.1, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 9.3, nipple_length: 13, dynamic_rating: 34.96,
     static_rating: 43.94, roll_moment: 0.6, pitch_moment: 0.49, yaw_moment: 0.49, mass: 0.53,
     seal_lengths: {DD: 89}, grease_cm3: 2.5}
  - {model: CGW25HC, rail: CGR25, form: flanged, height: 36, width: 70, length: 101.4, body_length: 78.4,
     clearance: 6.1, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 9.3, nipple_length: 13, dynamic_rating: 40.5,
     static_rating: 54.08, roll_moment: 0.74, pitch_moment: 0.73, yaw_moment: 0.73, mass: 0.68,
     seal_lengths: {DD: 106.4}, grease_cm3: 4}
  - {model: CGW30CC, rail: CGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 69,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 12, nipple_length: 13, dynamic_rating: 46, static_rating: 55.19,
     roll_moment: 0.95, pitch_moment: 0.7, yaw_moment: 0.7, mass: 0.9, seal_lengths: {DD: 103.8},
     grease_cm3: 3.5}
  - {model: CGW30HC, rail: CGR30, form: flanged, height: 42, width: 90, length: 119.9, body_length: 91.5,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 12, nipple_length: 13, dynamic_rating: 58.59, static_rating: 78.18,
     roll_moment: 1.35, pitch_moment: 1.23, yaw_moment: 1.23, mass: 1.19, seal_lengths: {DD: 126.3},
     grease_cm3: 5}
  - {model: CGW35CC, rail: CGR35, form: flanged, height: 48, width: 100, length: 111.4, body_length: 79,
     clearance: 7.6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13.1, nipple_length: 13, dynamic_rating: 61.17,
     static_rating: 79.3, roll_moment: 1.73, pitch_moment: 1.09, yaw_moment: 1.09, mass: 1.37,
     seal_lengths: {DD: 117.8}, grease_cm3: 7}
  - {model: CGW35HC, rail: CGR35, form: flanged, height: 48, width: 100, length: 135.8, body_length: 103.4,
     clearance: 7.6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13.1, nipple_length: 13, dynamic_rating: 77.9,
     static_rating: 112.34, roll_moment: 2.46, pitch_moment: 2.02, yaw_moment: 2.02, mass: 1.79,
     seal_lengths: {DD: 142.2}, grease_cm3: 9}
  - {model: CGW45CC, rail: CGR45, form: flanged, height: 60, width: 120, length: 137.6, body_length: 97.2,
     clearance: 9.7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 13, dynamic_rating: 98.43,
     static_rating: 112.66, roll_moment: 3.56, pitch_moment: 2.35, yaw_moment: 2.35, mass: 2.45,
     seal_lengths: {DD: 145.6}, grease_cm3: 8.5}
  - {model: CGW45HC, rail: CGR45, form: flanged, height: 60, width: 120, length: 174, body_length: 133.6,
     clearance: 9.7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 13, dynamic_rating: 125.58,
     static_rating: 159.6, roll_moment: 5.05, pitch_moment: 4.45, yaw_moment: 4.45, mass: 3,
     seal_lengths: {DD: 182}}
