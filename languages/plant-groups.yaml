# Kinds of plants that guides address together. A species belongs to a group if it meets any one of the conditions.
# Advice for a `broad` group merely counts for less for other plants; that for any other group is never given to them.
- names: { en: 'orchid', de: 'Orchidee' }
  plant_category: [orchid]
- names: { en: 'succulent, cactus, cacti, cactuses', de: 'Sukkulente, Kaktus, Kakteen' }
  care_style: [succulent, cactus]
  plant_category: [succulent_cactus]
- names: { en: 'fern', de: 'Farn, Zimmerfarn' }
  care_style: [fern]
- names: { en: 'palm, palm tree', de: 'Palme, Zimmerpalme' }
  genus: [Chamaedorea, Chrysalidocarpus, Howea]
- names: { en: 'citrus', de: 'Zitrus, Zitruspflanze, Zitrusbaum' }
  genus: [Citrus]
- names: { en: 'fruit tree', de: 'Obstbaum' }
  genus: [Malus, Pyrus, Prunus, Cydonia]
- names: { en: 'lawn, turf, sod', de: 'Rasen' }
- names: { en: 'houseplant, house plant, indoor plant', de: 'Zimmerpflanze' }
  broad: true
  plant_category: [indoor_houseplant, tropical_foliage, orchid, succulent_cactus]
- names: { en: 'herb', de: 'Kräuter, Küchenkräuter' }
  broad: true
  plant_category: [herb]
- names: { en: 'vegetable, veg, veggie', de: 'Gemüse, Gemüsepflanze' }
  broad: true
  plant_category: [outdoor_vegetable]
- names: { en: 'tree, shrub, hedge', de: 'Baum, Strauch, Sträucher, Hecke' }
  broad: true
  growth_habit: [tree, shrub]
