# THK SHW series. Figures from THK's catalog 511RU, pages A1-140 to A1-143 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SHW
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The older
  catalog prints the F of a treated surface last for block and rail, in a code without other symbols, and asks
  for a higher safety factor where the raceways are treated.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
      C0: {text: medium preload, advice: "high rigidity under vibration and shocks: machining centers, lathes,
        milling and boring machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
      DD: {text: SS with double end seals, lengthens_block: true}
      ZZ: {text: SS with metal scrapers, lengthens_block: true}
      KK: {text: "SS with double end seals and metal scrapers", lengthens_block: true}
      SSHH: {text: SS with laminated scrapers, lengthens_block: true}
      DDHH: {text: DD with laminated scrapers, lengthens_block: true}
      ZZHH: {text: ZZ with laminated scrapers, lengthens_block: true}
      KKHH: {text: KK with laminated scrapers, lengthens_block: true}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true}
  block_material:
    label: Block material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  rail_material:
    label: Rail material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  block_finish:
    label: Block surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
  rail_finish:
    label: Rail surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
restrictions:
  - {when: {size: [12, 14, 17, 21, 27]}, allow: {preload: [normal, C1]}}
  - {when: {size: [12, 14]}, allow: {accuracy: [normal, H, P, SP]}}
  - {when: {size: [12, 14]}, allow: {seal: [none, UU, SS, SSHH]}}
  - {when: {model: [SHW12CAM, SHW14CAM, SHW17CAM, SHW12CRM, SHW12HRM, SHW14CRM, SHW17CRM]},
     allow: {block_material: [stainless]}}
  - {when: {model: [SHW21CA, SHW27CA, SHW35CA, SHW50CA, SHW21CR, SHW27CR, SHW35CR, SHW50CR]},
     allow: {block_material: [steel]}}
  - {when: {size: [12, 14, 17]}, allow: {rail_material: [stainless]}}
  - {when: {size: [21, 27, 35, 50]}, allow: {rail_material: [steel]}}
order_codes:
  set: "{block_type}{blocks}{lubricator}{seal}{preload}{block_material}{block_finish}+{length}L{accuracy}{jointed}{rail_material}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3090: 21}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5,
     500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2,
     250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5,
     2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5,
     2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3090: 5.5}}}}
  - {sizes: [12, 14], rail: {tolerances: {normal: {height: 70, side_offset: 40, height_variation: 15,
     side_offset_variation: 20}, H: {height: 30, side_offset: 20, height_variation: 7,
     side_offset_variation: 10}, P: {height: 15, side_offset: 10, height_variation: 5,
     side_offset_variation: 6}, SP: {height: 7, side_offset: 7, height_variation: 3,
     side_offset_variation: 4}}}}
  - {sizes: [17, 21], rail: {tolerances: {normal: {height: 70, side_offset: 60, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [27, 35], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [50], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 25,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
rails:
  - {model: SHW12, size: 12, width: 18, height: 6.6, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 0.8, max_length: 1230,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 1.5, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 13, C1: 10}, level_tolerance: {normal: 40, C1: 11},
     level_tolerance_span: 500, radial_clearance: {normal: [-1.5, 0], C1: [-4, -1]}}
  - {model: SHW14, size: 14, width: 24, height: 7.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.23, max_length: 1430,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 1.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 16, C1: 12}, level_tolerance: {normal: 50, C1: 16},
     level_tolerance_span: 500, radial_clearance: {normal: [-2, 0], C1: [-5, -1]}}
  - {model: SHW17, size: 17, width: 33, height: 8.6, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 18, mass_per_metre: 1.9,
     max_length: 1800, rail_corner_radius: 0.4, block_corner_radius: 0.4, rail_shoulder_height: 2,
     block_shoulder_height: 4, parallelism_tolerance: {normal: 20, C1: 15}, level_tolerance: {normal: 65,
     C1: 20}, level_tolerance_span: 500, radial_clearance: {normal: [-3, 0], C1: [-7, -3]}}
  - {model: SHW21, size: 21, width: 37, height: 11, pitch: 50, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 22, mass_per_metre: 2.9,
     max_length: 3000, rail_corner_radius: 0.4, block_corner_radius: 0.4, rail_shoulder_height: 2.5,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130,
     C1: 85}, level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4]}}
  - {model: SHW27, size: 27, width: 42, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 24, mass_per_metre: 4.5,
     max_length: 3000, rail_corner_radius: 0.4, block_corner_radius: 0.4, rail_shoulder_height: 2.5,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 25, C1: 20}, level_tolerance: {normal: 130,
     C1: 85}, level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-11, -5]}}
  - {model: SHW35, size: 35, width: 69, height: 19, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, hole_row_spacing: 40, mass_per_metre: 9.6,
     max_length: 3000, rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 3.5,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 30, C1: 22, C0: 20},
     level_tolerance: {normal: 130, C1: 85, C0: 70}, level_tolerance_span: 500,
     radial_clearance: {normal: [-8, 4], C1: [-18, -8], C0: [-28, -18]}}
  - {model: SHW50, size: 50, width: 90, height: 24, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, hole_row_spacing: 60, mass_per_metre: 15,
     max_length: 3000, rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 3,
     block_shoulder_height: 6, parallelism_tolerance: {normal: 40, C1: 30, C0: 27},
     level_tolerance: {normal: 170, C1: 110, C0: 90}, level_tolerance_span: 500,
     radial_clearance: {normal: [-10, 5], C1: [-24, -10], C0: [-38, -24]}}
blocks:
  - {model: SHW12CAM, rail: SHW12, form: flanged, height: 12, width: 40, length: 37, body_length: 27,
     clearance: 2, side_offset: 11, hole_spacing_across: 35, hole_spacing_along: 18, thread: M3,
     through_hole: 2.5, dynamic_rating: 4.31, static_rating: 5.66, roll_moment: 0.0405, pitch_moment: 0.0228,
     yaw_moment: 0.0228, pitch_moment_pair: 0.12, yaw_moment_pair: 0.12, mass: 0.05,
     code_fields: {block_type: SHW12CA}, seal_lengths: {SSHH: 48}, seal_friction: {UU: 1, SS: 1.4}}
  - {model: SHW14CAM, rail: SHW14, form: flanged, height: 14, width: 50, length: 45.5, body_length: 34,
     clearance: 2, side_offset: 13, hole_spacing_across: 45, hole_spacing_along: 24, thread: M3,
     through_hole: 2.5, dynamic_rating: 7.05, static_rating: 8.98, roll_moment: 0.0904, pitch_moment: 0.0466,
     yaw_moment: 0.0466, pitch_moment_pair: 0.236, yaw_moment_pair: 0.236, mass: 0.1,
     code_fields: {block_type: SHW14CA}, seal_lengths: {SSHH: 60.7}, seal_friction: {UU: 1.2, SS: 1.8}}
  - {model: SHW17CAM, rail: SHW17, form: flanged, height: 17, width: 60, length: 51, body_length: 38,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     through_hole: 3.3, dynamic_rating: 7.65, static_rating: 10.18, roll_moment: 0.164, pitch_moment: 0.0591,
     yaw_moment: 0.0591, pitch_moment_pair: 0.298, yaw_moment_pair: 0.298, mass: 0.15,
     code_fields: {block_type: SHW17CA}, seal_lengths: {DD: 54, ZZ: 53.4, KK: 56.4, SSHH: 66.2, DDHH: 69.2,
     ZZHH: 67.4, KKHH: 70.4}, seal_friction: {UU: 1.4, SS: 2.2}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW21CA, rail: SHW21, form: flanged, height: 21, width: 68, length: 59, body_length: 43.6,
     clearance: 3.3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     through_hole: 4.4, dynamic_rating: 8.24, static_rating: 12.8, roll_moment: 0.229, pitch_moment: 0.0806,
     yaw_moment: 0.0806, pitch_moment_pair: 0.434, yaw_moment_pair: 0.434, mass: 0.24,
     code_fields: {block_type: SHW21CA}, seal_lengths: {DD: 64, ZZ: 63.2, KK: 68.2, SSHH: 75.6, DDHH: 80.6,
     ZZHH: 77.2, KKHH: 82.2}, seal_friction: {UU: 4.9, SS: 6.9}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW27CA, rail: SHW27, form: flanged, height: 27, width: 80, length: 72.8, body_length: 56.6,
     clearance: 3.5, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     through_hole: 5.3, dynamic_rating: 16, static_rating: 22.7, roll_moment: 0.455, pitch_moment: 0.187,
     yaw_moment: 0.187, pitch_moment_pair: 0.949, yaw_moment_pair: 0.949, mass: 0.47,
     code_fields: {block_type: SHW27CA}, seal_lengths: {DD: 78.6, ZZ: 77.8, KK: 83.6, SSHH: 89.4, DDHH: 95.2,
     ZZHH: 91.8, KKHH: 97.6}, seal_friction: {UU: 4.9, SS: 8.9}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW35CA, rail: SHW35, form: flanged, height: 35, width: 120, length: 107, body_length: 83,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     through_hole: 6.8, dynamic_rating: 35.5, static_rating: 49.2, roll_moment: 1.63, pitch_moment: 0.603,
     yaw_moment: 0.603, pitch_moment_pair: 3, yaw_moment_pair: 3, mass: 1.4,
     code_fields: {block_type: SHW35CA}, seal_lengths: {DD: 114.4, ZZ: 112, KK: 119.4, SSHH: 129, DDHH: 136.4,
     ZZHH: 131.4, KKHH: 138.8}, seal_friction: {UU: 9.8, SS: 15.8}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW50CA, rail: SHW50, form: flanged, height: 50, width: 162, length: 141, body_length: 107,
     clearance: 4, side_offset: 36, hole_spacing_across: 144, hole_spacing_along: 80, thread: M10,
     through_hole: 8.6, dynamic_rating: 70.2, static_rating: 91.4, roll_moment: 3.97, pitch_moment: 1.46,
     yaw_moment: 1.46, pitch_moment_pair: 7.37, yaw_moment_pair: 7.37, mass: 3.7,
     code_fields: {block_type: SHW50CA}, seal_lengths: {DD: 149.2, ZZ: 147.4, KK: 155.6, SSHH: 166,
     DDHH: 174.2, ZZHH: 168.4, KKHH: 176.6}, seal_friction: {UU: 14.7, SS: 22.7}, note: "The table gives only
     the spacing of the outer holes; any between them are not drawn."}
  - {model: SHW12CRM, rail: SHW12, form: square, height: 12, width: 30, length: 37, body_length: 27,
     clearance: 2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.31, static_rating: 5.66, roll_moment: 0.0405, pitch_moment: 0.0228,
     yaw_moment: 0.0228, pitch_moment_pair: 0.12, yaw_moment_pair: 0.12, mass: 0.04,
     code_fields: {block_type: SHW12CR}, seal_lengths: {SSHH: 48}, seal_friction: {UU: 1, SS: 1.4}}
  - {model: SHW12HRM, rail: SHW12, form: square, height: 12, width: 30, length: 50.4, body_length: 40.4,
     clearance: 2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 24, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5.56, static_rating: 8.68, roll_moment: 0.0621, pitch_moment: 0.0511,
     yaw_moment: 0.0511, pitch_moment_pair: 0.246, yaw_moment_pair: 0.246, mass: 0.06,
     code_fields: {block_type: SHW12HR}, seal_lengths: {SSHH: 61.4}, seal_friction: {UU: 1, SS: 1.8},
     note: "Its row gives a longest rail of 1000 mm; the table of rail lengths and the other rows give 1230
     mm."}
  - {model: SHW14CRM, rail: SHW14, form: square, height: 14, width: 40, length: 45.5, body_length: 34,
     clearance: 2, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 4, dynamic_rating: 7.05, static_rating: 8.98, roll_moment: 0.0904, pitch_moment: 0.0466,
     yaw_moment: 0.0466, pitch_moment_pair: 0.236, yaw_moment_pair: 0.236, mass: 0.08,
     code_fields: {block_type: SHW14CR}, seal_lengths: {SSHH: 60.7}, seal_friction: {UU: 1.2, SS: 1.8}}
  - {model: SHW17CRM, rail: SHW17, form: square, height: 17, width: 50, length: 51, body_length: 38,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 7.65, static_rating: 10.18, roll_moment: 0.164, pitch_moment: 0.0591,
     yaw_moment: 0.0591, pitch_moment_pair: 0.298, yaw_moment_pair: 0.298, mass: 0.13,
     code_fields: {block_type: SHW17CR}, seal_lengths: {DD: 54, ZZ: 53.4, KK: 56.4, SSHH: 66.2, DDHH: 69.2,
     ZZHH: 67.4, KKHH: 70.4}, seal_friction: {UU: 1.4, SS: 2.2}}
  - {model: SHW21CR, rail: SHW21, form: square, height: 21, width: 54, length: 59, body_length: 43.6,
     clearance: 3.3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, dynamic_rating: 8.24, static_rating: 12.8, roll_moment: 0.229, pitch_moment: 0.0806,
     yaw_moment: 0.0806, pitch_moment_pair: 0.434, yaw_moment_pair: 0.434, mass: 0.19,
     code_fields: {block_type: SHW21CR}, seal_lengths: {DD: 64, ZZ: 63.2, KK: 68.2, SSHH: 75.6, DDHH: 80.6,
     ZZHH: 77.2, KKHH: 82.2}, seal_friction: {UU: 4.9, SS: 6.9}}
  - {model: SHW27CR, rail: SHW27, form: square, height: 27, width: 62, length: 72.8, body_length: 56.6,
     clearance: 3.5, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, dynamic_rating: 16, static_rating: 22.7, roll_moment: 0.455, pitch_moment: 0.187,
     yaw_moment: 0.187, pitch_moment_pair: 0.949, yaw_moment_pair: 0.949, mass: 0.36,
     code_fields: {block_type: SHW27CR}, seal_lengths: {DD: 78.6, ZZ: 77.8, KK: 83.6, SSHH: 89.4, DDHH: 95.2,
     ZZHH: 91.8, KKHH: 97.6}, seal_friction: {UU: 4.9, SS: 8.9}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW35CR, rail: SHW35, form: square, height: 35, width: 100, length: 107, body_length: 83,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, dynamic_rating: 35.5, static_rating: 49.2, roll_moment: 1.63, pitch_moment: 0.603,
     yaw_moment: 0.603, pitch_moment_pair: 3, yaw_moment_pair: 3, mass: 1.2,
     code_fields: {block_type: SHW35CR}, seal_lengths: {DD: 114.4, ZZ: 112, KK: 119.4, SSHH: 129, DDHH: 136.4,
     ZZHH: 131.4, KKHH: 138.8}, seal_friction: {UU: 9.8, SS: 15.8}, note: "The table gives only the spacing of
     the outer holes; any between them are not drawn."}
  - {model: SHW50CR, rail: SHW50, form: square, height: 50, width: 130, length: 141, body_length: 107,
     clearance: 4, side_offset: 20, hole_spacing_across: 100, hole_spacing_along: 65, thread: M10,
     thread_depth: 15, dynamic_rating: 70.2, static_rating: 91.4, roll_moment: 3.97, pitch_moment: 1.46,
     yaw_moment: 1.46, pitch_moment_pair: 7.37, yaw_moment_pair: 7.37, mass: 3,
     code_fields: {block_type: SHW50CR}, seal_lengths: {DD: 149.2, ZZ: 147.4, KK: 155.6, SSHH: 166,
     DDHH: 174.2, ZZHH: 168.4, KKHH: 176.6}, seal_friction: {UU: 14.7, SS: 22.7}, note: "The table gives only
     the spacing of the outer holes; any between them are not drawn."}
