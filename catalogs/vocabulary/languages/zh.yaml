# Chinese, simplified and traditional, model-written. Each character counts as a word.
format: 1
noun_first: no
units:
  any: 带座轴承, 帶座軸承, 带座外球面轴承, 外球面带座轴承, 外球面轴承带座, 轴承带座, 带座外球面球轴承, 轴承单元,
    轴承座, 軸承座, 连座轴承, 連座軸承, 座轴承, 剖分轴承, 剖分式轴承
  insert: 外球面轴承, 外球面球轴承, 外球面軸承
shapes:
  pillow-block: 立式, 立式座, 枕式, 枕座
  flange: 法兰, 法蘭, 法兰式, 法兰座
  flange 2: 菱形, 菱形座, 椭圆
  flange 4: 方形, 方形座, 方座
  piloted-flange: 凸台圆形, 圆形
  take-up: 滑块, 滑塊, 滑块座
  hanger: 悬吊, 悬挂, 吊式
  cartridge: 环形
parts:
  bearing: 轴承, 軸承, 培林
  housing: 座, 壳体, 外壳
  shape: 法兰, 法蘭
  linear bearing: 直线, 直線
  ball bearing: 深沟, 深溝
  other bearing: 滚针, 滾針, 推力, 角接触, 关节, 滑动轴承, 圆柱滚子, 含油
  accessory: 润滑脂, 黄油, 拉马, 加热器
  hardware: 保持架, 螺栓, 螺丝, 螺絲, 螺钉, 螺母, 垫圈, 垫片, 端盖, 盖, 挡圈, 弹簧, 紧定套
  neighbour: 电机, 電機, 马达, 泵, 风机, 减速机, 带轮, 滚筒, 输送机, 齿轮, 托辊, 轴
  other part:
    阀, 閥, 链条, 鏈條, 链轮, 皮带, 皮帶, 三角带, 同步带, 温控器, 恒温器, 过滤器, 滤芯, 软管, 管, 弯头, 接头,
    熔断器, 保险丝, 继电器, 开关, 接触器, 断路器, 油封, 密封圈, 联轴器, 衬套, 灯, 手套, 钻头, 扳手, 油漆,
    电缆, 传感器, 气缸, 压力表, 变频器, 插座, 底座, 电池, 焊条
materials:
  stainless: 不锈钢, 不鏽鋼, 不銹鋼
  thermoplastic: 塑料, 热塑, 塑膠
  coated: 镀镍
  cast-iron: 铸铁, 鑄鐵
  cast-steel: 铸钢
  pressed-steel: 冲压
  zinc-alloy: 锌合金
locks:
  set-screw: 顶丝, 紧定螺钉
  eccentric: 偏心套, 偏心
  adapter: 带紧定套
features:
  ball: 球
  roller: 滚子, 滾子
  split: 剖分, 剖分式
  bare: 空座, 不带轴承, 不含轴承
  plain: 的, 型, 式, 带
sizes:
  bore: 内径, 內徑, 轴径, 軸徑, 孔径, 内孔, 轴
  diameter: 直径
  centre_height: 中心高
  spacing: 孔距, 安装孔距
  outside_diameter: 外径, 外徑
  overall_height: 高度, 总高
  base_length: 长度, 总长
  width: 宽度
bolts: 孔, 螺栓, 螺栓孔
numbers: {2: 两, 3: 三, 4: 四}
inches: 英寸, 寸, 吋
millimetres: 毫米
serves: 用于, 适用
refers: 代替, 替代, 用于, 适用
totals: 合计, 总计, 小计, 合計, 總計
headings:
  maker: 品牌, 制造商, 生产厂家, 厂家, 厂商, 廠牌
  supplier: 供应商, 供應商
  bearings: 轴承, 轴承型号
  code: [制造商型号/厂家型号, "*型号/*型號/型号规格/规格/規格/零件号, 规格 型号, 型号 规格"]
  item: "*编码, *编号, *代码, *編號, 料号, 料號, 货号, 物料号"
  description: "*名称, *名稱, *描述, 品名*, 名称*, 说明, 物料"
  notes: 备注, 備註
  bore: 内径/轴径 mm?
  quantity: [库存/库存数量/库存量/现有库存/当前库存/结存/结存数量/庫存/庫存數量, 数量/數量, 可用数量]
  ordered: 订购数量/采购数量/订货数量/需求数量
  cost: ['', 成本/单位成本, "*单价/單價", 价格]
  value: "*金额, 总价, 金額"
  currency: 币种
  issue_unit: 单位, 计量单位, 單位
  location: [库位/货位/储位/儲位, 仓库/位置/存放位置]
  min: 最低库存, 最小库存, 安全库存, 下限
  max: 最高库存, 最大库存, 上限
  other: 序号, 序號, *日期, 类别, 设备
