# THK SRS series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-152 to A1-158; classes,
# seals and mounting data from its other pages; friction from an older general catalog. Model-transcribed.
format: 1
vendor: THK
series: SRS
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The load rule
  is given by size; we apply it to every block of that size, wide or narrow. The full-ball blocks, with a G,
  have the lengths with seals of their caged twins.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
ours:
  restrictions: "The source gives no length of SRS5 with a lubricator, so it is offered without."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
      SSHH: {text: SS with laminated scrapers, lengthens_block: true}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true, removes_nipple: true}
  rail_material:
    label: Rail material
    default: stainless
    choices:
      stainless: {code: M, text: stainless steel}
restrictions:
  - {when: {size: [5]}, allow: {accuracy: [normal, P]}, source: "p. A1-82"}
  - {when: {size: [5]}, allow: {seal: [none, UU]}, source: "p. A1-458"}
  - {when: {size: [7]}, allow: {seal: [none, UU, SS]}, source: "p. A1-458"}
  - {when: {size: [5]}, allow: {lubricator: [none]}, source: "p. A1-459"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, SSHH]}, source: "p. A1-487"}
order_codes:
  set: "{blocks}{model}{lubricator}{seal}{preload}+{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M2: {steel: 58.8, cast iron: 39.2, aluminium: 29.4}
  M2.3: {steel: 78.4, cast iron: 53.9, aluminium: 39.2}
  M3: {steel: 196, cast iron: 127, aluminium: 98}
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
  master_rail_mark: KB
  unmarked_accuracy: [normal]
by_size:
  - {rail: {running_parallelism: {normal: {40: 8, 70: 10, 100: 11, 130: 12, 160: 13, 190: 14, 220: 15,
     250: 16, 310: 17, 370: 18, 400: 19, 460: 20, 520: 21, 640: 22, 820: 23, 970: 24, 1150: 25, 1330: 26,
     1510: 27, 2000: 28}, H: {100: 4, 130: 5, 160: 6, 220: 7, 280: 8, 340: 9, 400: 10, 430: 11, 550: 12,
     700: 13, 850: 14, 970: 15, 1150: 16, 1330: 17, 1510: 18, 2000: 19}, P: {70: 1, 190: 2, 400: 3, 670: 4,
     1030: 5, 1420: 6, 1830: 7, 2000: 8}}}}
  - {sizes: [5], rail: {tolerances: {normal: {height: 30, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: 15, side_offset: 15, height_variation: 5,
     side_offset_variation: 5}}, running_parallelism: {normal: {25: 2.5, 50: 3.5, 100: 5.5, 150: 7, 200: 8.4},
     P: {25: 1.5, 50: 2, 100: 3, 150: 4, 200: 5}}}}
  - {sizes: [7, 9, 12, 15, 20, 25], rail: {tolerances: {normal: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
rails:
  - {model: SRS5, size: 5, width: 5, height: 4, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 3.5, counterbore_depth: 1, mass_per_metre: 0.13, max_length: 220,
     rail_corner_radius: 0.1, block_corner_radius: 0.3, rail_shoulder_height: 1.2, block_shoulder_height: 2,
     parallelism_tolerance: {normal: 2}, level_tolerance: {normal: 20}, level_tolerance_span: 200,
     radial_clearance: {normal: [0, 1.5], C1: [-1, 0]}}
  - {model: SRS7, size: 7, width: 7, height: 4.7, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 0.25, max_length: 480,
     rail_corner_radius: 0.1, block_corner_radius: 0.2, rail_shoulder_height: 0.9, block_shoulder_height: 3.3,
     parallelism_tolerance: {normal: 3}, level_tolerance: {normal: 25}, level_tolerance_span: 200,
     radial_clearance: {normal: [-2, 2], C1: [-3, 0]}}
  - {model: SRS9, size: 9, width: 9, height: 5.5, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.36, max_length: 1240,
     rail_corner_radius: 0.1, block_corner_radius: 0.3, rail_shoulder_height: 1.1, block_shoulder_height: 4.5,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: SRS12, size: 12, width: 12, height: 7.5, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.65, max_length: 2000,
     rail_corner_radius: 0.3, block_corner_radius: 0.2, rail_shoulder_height: 1.5, block_shoulder_height: 5.7,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: SRS15, size: 15, width: 15, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.96, max_length: 2000,
     rail_corner_radius: 0.3, block_corner_radius: 0.4, rail_shoulder_height: 2.2, block_shoulder_height: 6.5,
     parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60, C1: 20},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
  - {model: SRS20, size: 20, width: 20, height: 11, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8, mass_per_metre: 1.68, max_length: 1800,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 8.7,
     parallelism_tolerance: {normal: 13, C1: 8}, level_tolerance: {normal: 70, C1: 30},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
  - {model: SRS25, size: 25, width: 23, height: 15, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.6, max_length: 1800,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 4.5,
     block_shoulder_height: 10.5, parallelism_tolerance: {normal: 15, C1: 10}, level_tolerance: {normal: 80,
     C1: 40}, level_tolerance_span: 200, radial_clearance: {normal: [-7, 7], C1: [-14, 0]}}
  - {model: SRS7W, size: 7, width: 14, height: 5.2, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.2, mass_per_metre: 0.56, max_length: 480,
     rail_corner_radius: 0.1, block_corner_radius: 0.1, rail_shoulder_height: 1.4, block_shoulder_height: 3.8,
     parallelism_tolerance: {normal: 3}, level_tolerance: {normal: 25}, level_tolerance_span: 200,
     radial_clearance: {normal: [-2, 2], C1: [-3, 0]}}
  - {model: SRS9W, size: 9, width: 18, height: 7.5, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.01, max_length: 1430,
     rail_corner_radius: 0.1, block_corner_radius: 0.5, rail_shoulder_height: 2.5, block_shoulder_height: 4.9,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: SRS12W, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 1.52, max_length: 2000,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 2.5, block_shoulder_height: 5.7,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: SRS15W, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, hole_row_spacing: 23, mass_per_metre: 2.87,
     max_length: 2000, rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 2.2,
     block_shoulder_height: 6.5, parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60,
     C1: 20}, level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
blocks:
  - {model: SRS5M, rail: SRS5, form: square, height: 6, width: 12, length: 16.9, body_length: 8.8,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 439, static_rating: 468, roll_moment: 1.21, pitch_moment: 0.74, yaw_moment: 0.86,
     pitch_moment_pair: 5.11, yaw_moment_pair: 5.99, mass: 0.002, seal_friction: {UU: 0.06},
     load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS5GM, rail: SRS5, form: square, height: 6, width: 12, length: 16.9, body_length: 8.8,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 366, static_rating: 527, roll_moment: 1.37, pitch_moment: 0.79, yaw_moment: 0.94,
     pitch_moment_pair: 5.76, yaw_moment_pair: 6.91, mass: 0.002, load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS5N, rail: SRS5, form: square, height: 6, width: 12, length: 20.1, body_length: 12,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 515, static_rating: 586, roll_moment: 1.52, pitch_moment: 1.12, yaw_moment: 1.31,
     pitch_moment_pair: 7.45, yaw_moment_pair: 8.73, mass: 0.003, seal_friction: {UU: 0.06},
     load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS5GN, rail: SRS5, form: square, height: 6, width: 12, length: 20.1, body_length: 12,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 448, static_rating: 703, roll_moment: 1.83, pitch_moment: 1.34, yaw_moment: 1.57,
     pitch_moment_pair: 8.82, yaw_moment_pair: 10.3, mass: 0.003, load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS7S, rail: SRS7, form: square, height: 8, width: 17, length: 19, body_length: 9, clearance: 1.3,
     side_offset: 5, hole_spacing_across: 12, thread: M2, thread_depth: 2.3, dynamic_rating: 1090,
     static_rating: 964, roll_moment: 3.73, pitch_moment: 1.6, yaw_moment: 1.83, pitch_moment_pair: 12.6,
     yaw_moment_pair: 14.5, mass: 0.005, load_rule: {lateral_ratio: [1.19, 1.19]}, seal_friction: {SS: 0.14},
     lengths_with: {lubricator=QZ: {UU: 29, SS: 29}}}
  - {model: SRS7GS, rail: SRS7, form: square, height: 8, width: 17, length: 19, body_length: 9,
     clearance: 1.3, side_offset: 5, hole_spacing_across: 12, thread: M2, thread_depth: 2.3,
     dynamic_rating: 946, static_rating: 1160, roll_moment: 4.49, pitch_moment: 1.96, yaw_moment: 2.25,
     pitch_moment_pair: 14.7, yaw_moment_pair: 16.9, mass: 0.005, load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS7M, rail: SRS7, form: square, height: 8, width: 17, length: 23.4, body_length: 13.4,
     clearance: 1.3, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.3, dynamic_rating: 1510, static_rating: 1290, roll_moment: 5.02, pitch_moment: 3.09,
     yaw_moment: 3.69, pitch_moment_pair: 17.2, yaw_moment_pair: 17.3, mass: 0.009,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_friction: {SS: 0.16}, note: "The two-block yaw moment is
     as printed, and low: 1.01 times the two-block pitch moment, where the other size-7 blocks have about
     1.15.", lengths_with: {lubricator=QZ: {UU: 33.4, SS: 33.4}}}
  - {model: SRS7GM, rail: SRS7, form: square, height: 8, width: 17, length: 23.4, body_length: 13.4,
     clearance: 1.3, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.3, dynamic_rating: 1160, static_rating: 1540, roll_moment: 6.57, pitch_moment: 3.61,
     yaw_moment: 4.14, pitch_moment_pair: 25.5, yaw_moment_pair: 29.4, mass: 0.009,
     load_rule: {lateral_ratio: [1.19, 1.19]}, note: "The roll moment is as printed, and 10 % higher for its
     C0 than in the other narrow blocks of size 7."}
  - {model: SRS7N, rail: SRS7, form: square, height: 8, width: 17, length: 31, body_length: 21,
     clearance: 1.3, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.3, dynamic_rating: 2010, static_rating: 2310, roll_moment: 8.96, pitch_moment: 7.77,
     yaw_moment: 8.96, pitch_moment_pair: 43.2, yaw_moment_pair: 50, mass: 0.012,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_friction: {SS: 0.19},
     lengths_with: {lubricator=QZ: {UU: 41, SS: 41}}}
  - {model: SRS7GN, rail: SRS7, form: square, height: 8, width: 17, length: 31, body_length: 21,
     clearance: 1.3, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.3, dynamic_rating: 1630, static_rating: 2510, roll_moment: 9.72, pitch_moment: 8.08,
     yaw_moment: 9.32, pitch_moment_pair: 46.9, yaw_moment_pair: 54.2, mass: 0.012,
     load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS9XS, rail: SRS9, form: square, height: 10, width: 20, length: 21.5, body_length: 10.5,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, thread: M3, thread_depth: 2.8,
     dynamic_rating: 1780, static_rating: 1530, roll_moment: 7.04, pitch_moment: 3.15, yaw_moment: 3.61,
     pitch_moment_pair: 22.2, yaw_moment_pair: 25.6, mass: 0.009, load_rule: {lateral_ratio: [1.19, 1.19]},
     seal_lengths: {SSHH: 33.1}, seal_friction: {SS: 0.15}, lengths_with: {lubricator=QZ: {UU: 31.5, SS: 31.5,
     SSHH: 43.1}}}
  - {model: SRS9XGS, rail: SRS9, form: square, height: 10, width: 20, length: 21.5, body_length: 10.5,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, thread: M3, thread_depth: 2.8,
     dynamic_rating: 1370, static_rating: 1530, roll_moment: 7.04, pitch_moment: 2.85, yaw_moment: 3.27,
     pitch_moment_pair: 22.6, yaw_moment_pair: 26, mass: 0.009, load_rule: {lateral_ratio: [1.19, 1.19]},
     seal_lengths: {SSHH: 33.1}}
  - {model: SRS9XM, rail: SRS9, form: square, height: 10, width: 20, length: 30.8, body_length: 19.8,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2690, static_rating: 2750, roll_moment: 12.7, pitch_moment: 9.31,
     yaw_moment: 10.7, pitch_moment_pair: 52.2, yaw_moment_pair: 60.3, mass: 0.016,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 42.4}, seal_friction: {SS: 0.2},
     lengths_with: {lubricator=QZ: {UU: 40.8, SS: 40.8, SSHH: 52.4}}}
  - {model: SRS9XGM, rail: SRS9, form: square, height: 10, width: 20, length: 30.8, body_length: 19.8,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2220, static_rating: 3060, roll_moment: 14.1, pitch_moment: 9.87,
     yaw_moment: 11.4, pitch_moment_pair: 57.9, yaw_moment_pair: 66.9, mass: 0.016,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 42.4}}
  - {model: SRS9XN, rail: SRS9, form: square, height: 10, width: 20, length: 40.8, body_length: 29.8,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 2.8, dynamic_rating: 3480, static_rating: 3980, roll_moment: 18.3, pitch_moment: 18.7,
     yaw_moment: 21.6, pitch_moment_pair: 96.5, yaw_moment_pair: 112, mass: 0.024,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 52.4}, seal_friction: {SS: 0.25},
     lengths_with: {lubricator=QZ: {UU: 50.8, SS: 50.8, SSHH: 62.4}}}
  - {model: SRS9XGN, rail: SRS9, form: square, height: 10, width: 20, length: 40.8, body_length: 29.8,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2940, static_rating: 4590, roll_moment: 21.1, pitch_moment: 21.1,
     yaw_moment: 24.4, pitch_moment_pair: 111, yaw_moment_pair: 128, mass: 0.024,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 52.4}}
  - {model: SRS12S, rail: SRS12, form: square, height: 13, width: 27, length: 25, body_length: 11.2,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, thread: M3, thread_depth: 3.2,
     dynamic_rating: 2700, static_rating: 2100, roll_moment: 13.8, pitch_moment: 4.62, yaw_moment: 4.62,
     pitch_moment_pair: 37.5, yaw_moment_pair: 37.5, mass: 0.017, seal_lengths: {SSHH: 36.6},
     seal_friction: {SS: 0.49}, lengths_with: {lubricator=QZ: {UU: 35, SS: 35, SSHH: 46.6}}}
  - {model: SRS12GS, rail: SRS12, form: square, height: 13, width: 27, length: 25, body_length: 11.2,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, thread: M3, thread_depth: 3.2,
     dynamic_rating: 2070, static_rating: 2100, roll_moment: 13.8, pitch_moment: 4.17, yaw_moment: 4.17,
     pitch_moment_pair: 38.1, yaw_moment_pair: 38.1, mass: 0.017, seal_lengths: {SSHH: 36.6}}
  - {model: SRS12M, rail: SRS12, form: square, height: 13, width: 27, length: 34.4, body_length: 20.6,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.2, dynamic_rating: 4000, static_rating: 3530, roll_moment: 23.1, pitch_moment: 12,
     yaw_moment: 12, pitch_moment_pair: 78.5, yaw_moment_pair: 78.5, mass: 0.027, seal_lengths: {SSHH: 46},
     seal_friction: {SS: 0.55}, lengths_with: {lubricator=QZ: {UU: 44.4, SS: 44.4, SSHH: 56}}}
  - {model: SRS12GM, rail: SRS12, form: square, height: 13, width: 27, length: 34.4, body_length: 20.6,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.2, dynamic_rating: 3360, static_rating: 3550, roll_moment: 23.2, pitch_moment: 12.1,
     yaw_moment: 12.1, pitch_moment_pair: 79, yaw_moment_pair: 79, mass: 0.027, seal_lengths: {SSHH: 46}}
  - {model: SRS12N, rail: SRS12, form: square, height: 13, width: 27, length: 47.1, body_length: 33.3,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.2, dynamic_rating: 5820, static_rating: 5300, roll_moment: 34.7, pitch_moment: 28.4,
     yaw_moment: 28.4, pitch_moment_pair: 151, yaw_moment_pair: 151, mass: 0.049, seal_lengths: {SSHH: 58.7},
     seal_friction: {SS: 0.6}, lengths_with: {lubricator=QZ: {UU: 57.1, SS: 57.1, SSHH: 69.1}}}
  - {model: SRS12GN, rail: SRS12, form: square, height: 13, width: 27, length: 47.1, body_length: 33.3,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.2, dynamic_rating: 4720, static_rating: 6830, roll_moment: 44.7, pitch_moment: 34.8,
     yaw_moment: 34.8, pitch_moment_pair: 195, yaw_moment_pair: 195, mass: 0.049, seal_lengths: {SSHH: 58.7}}
  - {model: SRS15S, rail: SRS15, form: square, height: 16, width: 32, length: 32, body_length: 14.7,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, thread: M3, thread_depth: 3.5,
     dynamic_rating: 4500, static_rating: 3390, roll_moment: 24.1, pitch_moment: 9.54, yaw_moment: 9.54,
     pitch_moment_pair: 77.5, yaw_moment_pair: 77.5, mass: 0.033, seal_lengths: {SSHH: 46.2},
     seal_friction: {SS: 0.92}, lengths_with: {lubricator=QZ: {UU: 44, SS: 44, SSHH: 58.2}}}
  - {model: SRS15GS, rail: SRS15, form: square, height: 16, width: 32, length: 32, body_length: 14.7,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, thread: M3, thread_depth: 3.5,
     dynamic_rating: 4010, static_rating: 4240, roll_moment: 30.1, pitch_moment: 12.6, yaw_moment: 12.6,
     pitch_moment_pair: 92.7, yaw_moment_pair: 92.7, mass: 0.033, seal_lengths: {SSHH: 46.2}}
  - {model: SRS15M, rail: SRS15, form: square, height: 16, width: 32, length: 43, body_length: 25.7,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 6660, static_rating: 5700, roll_moment: 40.4, pitch_moment: 26.2,
     yaw_moment: 26.2, pitch_moment_pair: 154, yaw_moment_pair: 154, mass: 0.047, seal_lengths: {SSHH: 57.2},
     seal_friction: {SS: 1}, lengths_with: {lubricator=QZ: {UU: 55, SS: 55, SSHH: 69.2}}}
  - {model: SRS15GM, rail: SRS15, form: square, height: 16, width: 32, length: 43, body_length: 25.7,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5590, static_rating: 5720, roll_moment: 40.6, pitch_moment: 24.8,
     yaw_moment: 24.8, pitch_moment_pair: 158, yaw_moment_pair: 158, mass: 0.047, seal_lengths: {SSHH: 57.2}}
  - {model: SRS15N, rail: SRS15, form: square, height: 16, width: 32, length: 60.8, body_length: 43.5,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 3.5, dynamic_rating: 9710, static_rating: 8550, roll_moment: 60.7, pitch_moment: 59.7,
     yaw_moment: 59.7, pitch_moment_pair: 312, yaw_moment_pair: 312, mass: 0.095, seal_lengths: {SSHH: 75},
     seal_friction: {SS: 1.1}, lengths_with: {lubricator=QZ: {UU: 72.8, SS: 72.8, SSHH: 87}}}
  - {model: SRS15GN, rail: SRS15, form: square, height: 16, width: 32, length: 60.8, body_length: 43.5,
     clearance: 2.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 3.5, dynamic_rating: 8270, static_rating: 11900, roll_moment: 84.5, pitch_moment: 82.3,
     yaw_moment: 82.3, pitch_moment_pair: 433, yaw_moment_pair: 433, mass: 0.095, seal_lengths: {SSHH: 75}}
  - {model: SRS20M, rail: SRS20, form: square, height: 20, width: 40, length: 50, body_length: 34,
     clearance: 3.4, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 25, thread: M4,
     thread_depth: 6, dynamic_rating: 7750, static_rating: 9770, roll_moment: 104, pitch_moment: 54.3,
     yaw_moment: 62.4, pitch_moment_pair: 296, yaw_moment_pair: 341, mass: 0.11,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 65.2}, seal_friction: {SS: 1.25},
     lengths_with: {lubricator=QZ: {UU: 66, SS: 66, SSHH: 81.2}}}
  - {model: SRS20GM, rail: SRS20, form: square, height: 20, width: 40, length: 50, body_length: 34,
     clearance: 3.4, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 25, thread: M4,
     thread_depth: 6, dynamic_rating: 5950, static_rating: 9400, roll_moment: 91.4, pitch_moment: 44.7,
     yaw_moment: 53.3, pitch_moment_pair: 242, yaw_moment_pair: 289, mass: 0.11,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 65.2}}
  - {model: SRS25M, rail: SRS25, form: square, height: 25, width: 48, length: 77, body_length: 56,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 7, dynamic_rating: 16500, static_rating: 20200, roll_moment: 248, pitch_moment: 177,
     yaw_moment: 177, pitch_moment_pair: 932, yaw_moment_pair: 932, mass: 0.24, seal_lengths: {SSHH: 92.6},
     seal_friction: {SS: 1.6}, lengths_with: {lubricator=QZ: {UU: 97, SS: 97, SSHH: 112.6}}}
  - {model: SRS25GM, rail: SRS25, form: square, height: 25, width: 48, length: 77, body_length: 56,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 7, dynamic_rating: 13300, static_rating: 22300, roll_moment: 255, pitch_moment: 181,
     yaw_moment: 181, pitch_moment_pair: 962, yaw_moment_pair: 962, mass: 0.24, seal_lengths: {SSHH: 92.6}}
  - {model: SRS7WS, rail: SRS7W, form: square, height: 9, width: 25, length: 22.5, body_length: 11.9,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, thread: M3, thread_depth: 2.8,
     dynamic_rating: 1380, static_rating: 1350, roll_moment: 9.95, pitch_moment: 2.89, yaw_moment: 3.32,
     pitch_moment_pair: 19.6, yaw_moment_pair: 22.7, mass: 0.011, load_rule: {lateral_ratio: [1.19, 1.19]},
     seal_friction: {SS: 0.48}, lengths_with: {lubricator=QZ: {UU: 32.5, SS: 32.5}}}
  - {model: SRS7WGS, rail: SRS7W, form: square, height: 9, width: 25, length: 22.5, body_length: 11.9,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, thread: M3, thread_depth: 2.8,
     dynamic_rating: 1060, static_rating: 1350, roll_moment: 9.95, pitch_moment: 2.58, yaw_moment: 2.96,
     pitch_moment_pair: 20, yaw_moment_pair: 23.1, mass: 0.011, load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS7WM, rail: SRS7W, form: square, height: 9, width: 25, length: 31, body_length: 20.4,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 10, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2010, static_rating: 1940, roll_moment: 14.33, pitch_moment: 6.47,
     yaw_moment: 7.71, pitch_moment_pair: 36.4, yaw_moment_pair: 42.3, mass: 0.018,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_friction: {SS: 0.52},
     lengths_with: {lubricator=QZ: {UU: 41, SS: 41}}}
  - {model: SRS7WGM, rail: SRS7W, form: square, height: 9, width: 25, length: 31, body_length: 20.4,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 10, thread: M3,
     thread_depth: 2.8, dynamic_rating: 1630, static_rating: 2510, roll_moment: 20.3, pitch_moment: 8.87,
     yaw_moment: 10.2, pitch_moment_pair: 51.5, yaw_moment_pair: 59.5, mass: 0.018,
     load_rule: {lateral_ratio: [1.19, 1.19]}, note: "The roll moment is as printed, and 10 % higher for its
     C0 than in the other wide blocks of size 7."}
  - {model: SRS7WN, rail: SRS7W, form: square, height: 9, width: 25, length: 40.9, body_length: 30.3,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 17, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2560, static_rating: 3280, roll_moment: 24.2, pitch_moment: 15,
     yaw_moment: 17.4, pitch_moment_pair: 78.9, yaw_moment_pair: 91.2, mass: 0.026,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_friction: {SS: 0.55},
     lengths_with: {lubricator=QZ: {UU: 50.9, SS: 50.9}}}
  - {model: SRS7WGN, rail: SRS7W, form: square, height: 9, width: 25, length: 40.9, body_length: 30.3,
     clearance: 1.8, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 17, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2120, static_rating: 3660, roll_moment: 27, pitch_moment: 16.6,
     yaw_moment: 19.2, pitch_moment_pair: 87.7, yaw_moment_pair: 101, mass: 0.026,
     load_rule: {lateral_ratio: [1.19, 1.19]}}
  - {model: SRS9WS, rail: SRS9W, form: square, height: 12, width: 30, length: 26.5, body_length: 14.5,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 21, thread: M3, thread_depth: 2.8,
     dynamic_rating: 2030, static_rating: 1840, roll_moment: 17.4, pitch_moment: 4.49, yaw_moment: 5.15,
     pitch_moment_pair: 32.1, yaw_moment_pair: 38.9, mass: 0.018, load_rule: {lateral_ratio: [1.19, 1.19]},
     seal_lengths: {SSHH: 38.1}, seal_friction: {SS: 0.89}, lengths_with: {lubricator=QZ: {UU: 36.5, SS: 36.5,
     SSHH: 48.1}}}
  - {model: SRS9WGS, rail: SRS9W, form: square, height: 12, width: 30, length: 26.5, body_length: 14.5,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 21, thread: M3, thread_depth: 2.8,
     dynamic_rating: 1730, static_rating: 2140, roll_moment: 20.2, pitch_moment: 5.15, yaw_moment: 5.92,
     pitch_moment_pair: 36.9, yaw_moment_pair: 42.6, mass: 0.018, load_rule: {lateral_ratio: [1.19, 1.19]},
     seal_lengths: {SSHH: 38.1}}
  - {model: SRS9WM, rail: SRS9W, form: square, height: 12, width: 30, length: 39, body_length: 27,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 2.8, dynamic_rating: 3290, static_rating: 3340, roll_moment: 31.5, pitch_moment: 14,
     yaw_moment: 16.2, pitch_moment_pair: 78.6, yaw_moment_pair: 91, mass: 0.031,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 50.6}, seal_friction: {SS: 0.95},
     lengths_with: {lubricator=QZ: {UU: 49, SS: 49, SSHH: 60.6}}}
  - {model: SRS9WGM, rail: SRS9W, form: square, height: 12, width: 30, length: 39, body_length: 27,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 2.8, dynamic_rating: 2670, static_rating: 3350, roll_moment: 31.7, pitch_moment: 13.9,
     yaw_moment: 16.6, pitch_moment_pair: 69.7, yaw_moment_pair: 96.7, mass: 0.031,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 50.6}, note: "The two-block pitch moment
     is as printed, and low: SRS9WM has 78.6 with nearly the same one-block moment."}
  - {model: SRS9WN, rail: SRS9W, form: square, height: 12, width: 30, length: 50.7, body_length: 38.7,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 2.8, dynamic_rating: 4200, static_rating: 4370, roll_moment: 41.3, pitch_moment: 25.1,
     yaw_moment: 29.1, pitch_moment_pair: 130, yaw_moment_pair: 151, mass: 0.049,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 62.3}, seal_friction: {SS: 1},
     lengths_with: {lubricator=QZ: {UU: 60.7, SS: 60.7, SSHH: 72.3}}}
  - {model: SRS9WGN, rail: SRS9W, form: square, height: 12, width: 30, length: 50.7, body_length: 38.7,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 2.8, dynamic_rating: 3480, static_rating: 5810, roll_moment: 54.9, pitch_moment: 33.2,
     yaw_moment: 40, pitch_moment_pair: 172, yaw_moment_pair: 208, mass: 0.049,
     load_rule: {lateral_ratio: [1.19, 1.19]}, seal_lengths: {SSHH: 62.3}}
  - {model: SRS12WS, rail: SRS12W, form: square, height: 14, width: 40, length: 30.5, body_length: 16.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, thread: M3, thread_depth: 3.5,
     dynamic_rating: 3580, static_rating: 3150, roll_moment: 39.5, pitch_moment: 9.77, yaw_moment: 9.77,
     pitch_moment_pair: 63, yaw_moment_pair: 63, mass: 0.034, seal_lengths: {SSHH: 42.1},
     seal_friction: {SS: 1.21}, lengths_with: {lubricator=QZ: {UU: 40.5, SS: 40.5, SSHH: 52.1}}}
  - {model: SRS12WGS, rail: SRS12W, form: square, height: 14, width: 40, length: 30.5, body_length: 16.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, thread: M3, thread_depth: 3.5,
     dynamic_rating: 3050, static_rating: 3680, roll_moment: 46.2, pitch_moment: 11.1, yaw_moment: 11.1,
     pitch_moment_pair: 72.6, yaw_moment_pair: 72.6, mass: 0.034, seal_lengths: {SSHH: 42.1}}
  - {model: SRS12WM, rail: SRS12W, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5480, static_rating: 5300, roll_moment: 66.5, pitch_moment: 26.4,
     yaw_moment: 26.4, pitch_moment_pair: 143, yaw_moment_pair: 143, mass: 0.055, seal_lengths: {SSHH: 56.1},
     seal_friction: {SS: 1.3}, lengths_with: {lubricator=QZ: {UU: 54.5, SS: 54.5, SSHH: 66.1}}}
  - {model: SRS12WGM, rail: SRS12W, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4460, static_rating: 5320, roll_moment: 66.8, pitch_moment: 25.7,
     yaw_moment: 25.7, pitch_moment_pair: 146, yaw_moment_pair: 146, mass: 0.055, seal_lengths: {SSHH: 56.1}}
  - {model: SRS12WN, rail: SRS12W, form: square, height: 14, width: 40, length: 59.5, body_length: 45.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 7130, static_rating: 7070, roll_moment: 88.7, pitch_moment: 49.2,
     yaw_moment: 49.2, pitch_moment_pair: 249, yaw_moment_pair: 249, mass: 0.091, seal_lengths: {SSHH: 71.1},
     seal_friction: {SS: 1.35}, lengths_with: {lubricator=QZ: {UU: 69.5, SS: 69.5, SSHH: 81.1}}}
  - {model: SRS12WGN, rail: SRS12W, form: square, height: 14, width: 40, length: 59.5, body_length: 45.9,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5930, static_rating: 9460, roll_moment: 119, pitch_moment: 64.7,
     yaw_moment: 64.7, pitch_moment_pair: 332, yaw_moment_pair: 332, mass: 0.091, seal_lengths: {SSHH: 71.1}}
  - {model: SRS15WS, rail: SRS15W, form: square, height: 16, width: 60, length: 41.5, body_length: 24.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, thread: M4, thread_depth: 4.5,
     dynamic_rating: 6640, static_rating: 5940, roll_moment: 123, pitch_moment: 25.4, yaw_moment: 25.4,
     pitch_moment_pair: 158, yaw_moment_pair: 158, mass: 0.087, seal_lengths: {SSHH: 55.7},
     seal_friction: {SS: 1.45}, lengths_with: {lubricator=QZ: {UU: 53.5, SS: 53.5, SSHH: 67.7}}}
  - {model: SRS15WGS, rail: SRS15W, form: square, height: 16, width: 60, length: 41.5, body_length: 24.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, thread: M4, thread_depth: 4.5,
     dynamic_rating: 5590, static_rating: 6780, roll_moment: 140, pitch_moment: 29, yaw_moment: 29,
     pitch_moment_pair: 178, yaw_moment_pair: 178, mass: 0.087, seal_lengths: {SSHH: 55.7}}
  - {model: SRS15WM, rail: SRS15W, form: square, height: 16, width: 60, length: 55.5, body_length: 38.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, dynamic_rating: 9120, static_rating: 8550, roll_moment: 176, pitch_moment: 51.2,
     yaw_moment: 51.2, pitch_moment_pair: 290, yaw_moment_pair: 290, mass: 0.13, seal_lengths: {SSHH: 69.7},
     seal_friction: {SS: 1.55}, lengths_with: {lubricator=QZ: {UU: 67.5, SS: 67.5, SSHH: 81.7}}}
  - {model: SRS15WGM, rail: SRS15W, form: square, height: 16, width: 60, length: 55.5, body_length: 38.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, dynamic_rating: 7430, static_rating: 8590, roll_moment: 178, pitch_moment: 52.7,
     yaw_moment: 52.7, pitch_moment_pair: 293, yaw_moment_pair: 293, mass: 0.13, seal_lengths: {SSHH: 69.7}}
  - {model: SRS15WN, rail: SRS15W, form: square, height: 16, width: 60, length: 74.5, body_length: 57.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, dynamic_rating: 12400, static_rating: 12100, roll_moment: 250, pitch_moment: 106,
     yaw_moment: 106, pitch_moment_pair: 532, yaw_moment_pair: 532, mass: 0.201, seal_lengths: {SSHH: 88.7},
     seal_friction: {SS: 1.6}, lengths_with: {lubricator=QZ: {UU: 86.5, SS: 86.5, SSHH: 100.9}}}
  - {model: SRS15WGN, rail: SRS15W, form: square, height: 16, width: 60, length: 74.5, body_length: 57.9,
     clearance: 2.7, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, dynamic_rating: 9870, static_rating: 15300, roll_moment: 317, pitch_moment: 133,
     yaw_moment: 133, pitch_moment_pair: 671, yaw_moment_pair: 671, mass: 0.201, seal_lengths: {SSHH: 88.7}}
left_out:
  - {model: SRS5WM, reason: "The source gives no hole spacing across the block."}
  - {model: SRS5WGM, reason: "The source gives no hole spacing across the block."}
  - {model: SRS5WN, reason: "The source gives no hole spacing across the block."}
  - {model: SRS5WGN, reason: "The source gives no hole spacing across the block."}
