---
title: "Poisoning: first aid and prevention"
language: en
category: general
tags: [poisoning, first aid, foraging, sap, fumes]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: person-swallowed
    title: "An adult has swallowed a plant, mushroom or garden product: first aid"
    content: |
      If anyone has swallowed a poisonous or unknown plant, mushroom or garden product, call a poison centre
      straight away, even without symptoms. Call the emergency number, 112 in Europe or 911 in North America,
      for trouble breathing, an irregular pulse, confusion, drowsiness or seizures. Poison centres answer on
      030 19240 in Germany (Berlin), 01 406 43 43 in Austria, 145 in Switzerland and 1-800-222-1222 in the
      USA, and in the UK you call 111. Spit out what is left and rinse the mouth. Do not cause vomiting, and
      take no salt water or milk. Lay an unconscious person who is breathing on their side. Keep the plant,
      the leftovers or the package, and note the amount and the time.
    questions:
      - What do I do after swallowing something poisonous?
      - poison centre phone number
      - Should I make myself sick after eating a toxic plant?
      - first aid for plant poisoning in adults
      - Who do I call about a poisoning?
      - Does milk help against poison?
    metadata:
      topic: adult_poisoning
  - id: skin-and-eyes
    title: "Sap or a garden product on the skin or in the eyes"
    content: |
      Rinse an eye that has caught plant sap or a garden product at once, with lukewarm running water for at
      least 15 minutes, and then have a doctor see it the same day. Take out contact lenses and do not rub.
      The milky sap of spurges (Euphorbia), acids and alkalis can damage sight for good. Take off soaked
      clothing, and wash skin with soap and plenty of water. The sap of giant hogweed, parsnip, rue and fig
      causes burns in sunlight, so keep that skin covered for 48 hours. See a doctor for blisters, a large
      rash or any on the face. Monkshood poisons through the skin, so numbness or palpitations after handling
      it are an emergency. Wear gloves, long sleeves and goggles when you cut such plants.
    questions:
      - Which plant saps burn the skin?
      - Do I need gloves to cut plants with milky sap?
      - How long should an eye be rinsed?
      - plant sap rash in sunlight
      - How do I protect my skin and eyes when pruning poisonous plants?
      - How do I wash irritant sap off?
    metadata:
      topic: skin_and_eye_contact
  - id: dangerous-mixtures
    title: "Bleach, acids and other dangerous mixtures: fumes and first aid"
    content: |
      Never mix bleach or chlorine cleaner with acid, vinegar, descaler or pH down, because that releases
      toxic chlorine gas. Bleach with ammonia, or with a fertiliser that contains ammonium, gives off toxic
      chloramine. Hydrogen peroxide with vinegar forms a corrosive acid, and pH up with pH down heats and
      spatters. Use one product at a time, and rinse a tank or pot with plenty of water before the next. If
      fumes rise, leave the room at once, get into fresh air and keep other people and pets away. Call a
      poison centre after breathing in fumes or spray mist, and the emergency number, 112 in Europe, for
      coughing that does not stop, a tight chest or breathlessness. Lung damage can show up to 24 hours later.
    questions:
      - Can I mix bleach and vinegar to clean pots?
      - bleach and pH down in the same tank
      - Which cleaners must never be combined?
      - Is it dangerous to add acid after chlorine?
      - chlorine gas
      - Can hydrogen peroxide go together with vinegar?
    metadata:
      topic: chemical_fumes
  - id: wild-garlic-look-alikes
    title: "Wild garlic and its poisonous look-alikes"
    content: |
      Wild garlic is easily confused with autumn crocus, lily of the valley and young arum, which are
      poisonous, and 3-4 leaves of autumn crocus can kill. Each wild garlic leaf rises from the ground on a
      thin stalk of its own, and is soft and matt underneath. Lily of the valley has pairs of firmer leaves
      that wrap around one stem, and autumn crocus has stiff, stalkless leaves in a tuft. The smell of garlic
      is no proof, because it clings to your fingers after the first leaf. The plants often grow mixed, so
      check every leaf, and eat none that you doubt. Cooking does not destroy these poisons. Call a poison
      centre at once if you feel sick after such a meal, even many hours later.
    questions:
      - How do I tell wild garlic from lily of the valley?
      - wild garlic look-alikes
      - Is this ramsons or autumn crocus?
      - What can wild garlic be mistaken for?
      - Is the smell test enough when foraging wild garlic?
      - picking wild garlic in the woods safely
    metadata:
      topic: poisonous_look_alikes
      species: [Allium ursinum]
  - id: teas-and-foraging
    title: "Home-made teas, wild berries and mushrooms: only what you know for certain"
    content: |
      Never eat, brew or smoke a plant or mushroom that you have not identified with certainty, and do not
      rely on an app or a photo for that. A tea or tincture of foxglove, oleander, yew, monkshood or angel's
      trumpet can kill, and there is no safe dose at home. Drying and boiling do not make these plants
      harmless. Before it flowers, foxglove is easily mistaken for comfrey or borage, and hemlock resembles
      wild carrot, chervil and parsley. That birds or slugs eat something proves nothing for people. Mushrooms
      that come up in pots, mulch or lawns are not food, and the deadliest kinds cause no symptoms for the
      first 6-24 hours. Ornamental plants from a shop may also carry sprays that are not allowed on food.
    questions:
      - Can I make tea from any garden plant?
      - Are the mushrooms in my pot edible?
      - Can I eat berries that birds eat?
      - Is a plant app good enough for foraging?
      - Does boiling make a poisonous plant safe?
      - home-made herbal remedy from the flower bed
    metadata:
      topic: unsafe_foraging
  - id: unsafe-vegetables
    title: "Bitter courgettes, raw beans, green potatoes and rhubarb leaves"
    content: |
      Throw away a courgette or pumpkin that tastes bitter, because its cucurbitacins cause severe vomiting
      and diarrhoea and survive cooking. Bitter fruit comes mostly from home-saved seed that has crossed with
      ornamental gourds, so taste a sliver raw and spit it out before you cook. Green beans and runner beans
      are poisonous raw, and must boil for at least 10 minutes. Green or strongly sprouted potatoes contain
      solanine, which cooking does not remove, so discard them and never give them to children. Of rhubarb,
      eat only the stalks and never the leaves. Elderberries are safe only when ripe, stripped from their
      stalks and cooked. Call a poison centre if someone feels ill after eating any of these.
    questions:
      - My courgette tastes bitter, can I still use it?
      - Can you eat green beans raw?
      - Are green potatoes safe to eat?
      - Are rhubarb leaves edible?
      - Do elderberries have to be cooked?
      - Which vegetables are poisonous raw?
    metadata:
      topic: unsafe_crops
      species: [Cucurbita, Phaseolus, Solanum tuberosum, Rheum rhabarbarum, Sambucus nigra]
