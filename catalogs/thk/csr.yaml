# THK CSR series. Figures from THK's catalog 511RU, pages A1-291 to A1-296, A1-58, A1-60 and A1-71; seals and
# their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: CSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: crossed
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
note: >-
  The height is that from the base of one rail to the base of the other. THK publishes no preload forces.
  Tapped rails are not offered here. The tables do not say where the tapped holes in the sides of a block lie,
  so they are not drawn. The rails' names are ours.
ours:
  roll_moment: "The lower of M0 and MB, for roll and for pitch, since the roll of one rail is the pitch of the
    other."
  side_offset: "Half of the block's width less the rail's."
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
      C1: {text: light preload}
      C0: {text: medium preload}
  accuracy:
    label: Accuracy
    default: P
    choices:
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
      KK: {text: SS with double end seals and metal scrapers, lengthens_block: true}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: p. A1-71}
  - {when: {size: [15], seal: [ZZ, KK]}, note: "THK cannot fit a grease nipple to this block with these
     seals.", source: "p. A1-460, note 14"}
order_codes:
  set: "{blocks}{model}{seal}{preload}+{length}/{second_length}L{accuracy}"
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: CSR15-rail, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 3000}
  - {model: CSR20-rail, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000}
  - {model: CSR25-rail, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 3000}
  - {model: CSR30-rail, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 3000}
  - {model: CSR35-rail, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 3000}
  - {model: CSR45-rail, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, max_length: 3090}
blocks:
  - {model: CSR15, rail: CSR15-rail, form: square, height: 47, width: 38.8, length: 56.6, body_length: 38.8,
     clearance: 3.5, side_offset: 11.9, hole_spacing_across: 0, nipple_part: PB1021B, nipple_length: 5.5,
     dynamic_rating: 10.9, static_rating: 15.7, roll_moment: 0.0945, pitch_moment: 0.0945, yaw_moment: 0.0945,
     mass: 0.34, seal_lengths: {UU: 56.6, SS: 56.6, DD: 61.8, ZZ: 58.2, KK: 63.4}}
  - {model: CSR20S, rail: CSR20-rail, form: square, height: 57, width: 50.8, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 15.4, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 19.8, static_rating: 27.4, roll_moment: 0.218, pitch_moment: 0.218, yaw_moment: 0.218,
     mass: 0.73, seal_lengths: {UU: 74, SS: 74, DD: 80.6, ZZ: 76.6, KK: 83.2}}
  - {model: CSR20, rail: CSR20-rail, form: square, height: 57, width: 66.8, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 23.4, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 23.9, static_rating: 35.8, roll_moment: 0.307, pitch_moment: 0.307, yaw_moment: 0.363,
     mass: 1.3, seal_lengths: {UU: 90, SS: 90, DD: 96.6, ZZ: 92.6, KK: 99.2}}
  - {model: CSR25S, rail: CSR25-rail, form: square, height: 70, width: 59.5, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 18.25, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 27.6, static_rating: 36.4, roll_moment: 0.324, pitch_moment: 0.324, yaw_moment: 0.324,
     mass: 1.2, seal_lengths: {UU: 83.1, SS: 83.1, DD: 90.7, ZZ: 86.7, KK: 94.3}}
  - {model: CSR25, rail: CSR25-rail, form: square, height: 70, width: 78.6, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 27.8, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 35.2, static_rating: 51.6, roll_moment: 0.518, pitch_moment: 0.518, yaw_moment: 0.627,
     mass: 2.2, seal_lengths: {UU: 102.2, SS: 102.2, DD: 109.8, ZZ: 105.8, KK: 113.4}}
  - {model: CSR30S, rail: CSR30-rail, form: square, height: 82, width: 70.4, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 21.2, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 40.5, static_rating: 53.7, roll_moment: 0.599, pitch_moment: 0.599, yaw_moment: 0.599,
     mass: 2, seal_lengths: {UU: 98, SS: 98, DD: 105.6, ZZ: 101.6, KK: 109.2}}
  - {model: CSR30, rail: CSR30-rail, form: square, height: 82, width: 93, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 32.5, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 48.9, static_rating: 70.2, roll_moment: 0.852, pitch_moment: 0.852, yaw_moment: 0.995,
     mass: 3.6, seal_lengths: {UU: 120.6, SS: 120.6, DD: 128.2, ZZ: 124.2, KK: 131.8}}
  - {model: CSR35, rail: CSR35-rail, form: square, height: 95, width: 105.8, length: 134.8,
     body_length: 105.8, clearance: 7.5, side_offset: 35.9, hole_spacing_across: 0, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 65, static_rating: 91.7, roll_moment: 1.37, pitch_moment: 1.37,
     yaw_moment: 1.49, mass: 5.3, seal_lengths: {UU: 134.8, SS: 134.8, DD: 142.4, ZZ: 138.4, KK: 146}}
  - {model: CSR45, rail: CSR45-rail, form: square, height: 118, width: 129.8, length: 170.8,
     body_length: 129.8, clearance: 10, side_offset: 42.4, hole_spacing_across: 0, nipple_part: B-PT1/8,
     nipple_length: 16, dynamic_rating: 100, static_rating: 135, roll_moment: 2.59, pitch_moment: 2.59,
     yaw_moment: 2.59, mass: 9.8, seal_lengths: {UU: 170.8, SS: 170.8, DD: 178, ZZ: 176, KK: 183.2}}
