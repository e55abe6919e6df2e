<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!-- A one-way ring with every type of connection, a slot to back out of, a charger and a door. -->
<model version="7.0.0" name="Ring">
  <point name="001" positionX="0" positionY="0" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION">
    <maxVehicleBoundingBox length="1000" width="1000" height="1000" referenceOffsetX="0" referenceOffsetY="0"/>
    <vehicleEnvelope key="wide"><vertex x="-900" y="-900"/><vertex x="900" y="-900"/><vertex x="0" y="900"/><vertex x="-900" y="-900"/></vehicleEnvelope>
    <outgoingPath name="South"/>
    <pointLayout labelOffsetX="-10" labelOffsetY="-20" layerId="0"/>
  </point>
  <point name="B" positionX="10000" positionY="0" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <point name="C" positionX="15000" positionY="5000" positionZ="0" vehicleOrientationAngle="90.0" type="HALT_POSITION"/>
  <point name="D" positionX="10000" positionY="12000" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <point name="E" positionX="4000" positionY="14000" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <point name="F" positionX="-4000" positionY="12000" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <point name="Slot" positionX="10000" positionY="-4000" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <point name="Park" positionX="0" positionY="-4000" positionZ="0" vehicleOrientationAngle="NaN" type="PARK_POSITION"/>
  <point name="Plug" positionX="-8000" positionY="12000" positionZ="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"/>
  <path name="South" sourcePoint="001" destinationPoint="B" length="1" maxVelocity="1200" maxReverseVelocity="0" locked="false">
    <peripheralOperation name="Open" locationName="Gate" executionTrigger="AFTER_ALLOCATION" completionRequired="true"/>
    <pathLayout connectionType="DIRECT" layerId="0"/>
  </path>
  <path name="Bend" sourcePoint="B" destinationPoint="C" length="7700" maxVelocity="800" maxReverseVelocity="0" locked="false">
    <pathLayout connectionType="BEZIER" layerId="0"><controlPoint x="260" y="0"/><controlPoint x="300" y="-40"/></pathLayout>
  </path>
  <path name="Wave" sourcePoint="C" destinationPoint="D" length="9000" maxVelocity="800" maxReverseVelocity="0" locked="false">
    <pathLayout connectionType="BEZIER_3" layerId="0">
      <controlPoint x="300" y="-140"/><controlPoint x="300" y="-180"/><controlPoint x="280" y="-200"/><controlPoint x="260" y="-220"/><controlPoint x="240" y="-240"/>
    </pathLayout>
  </path>
  <path name="Step" sourcePoint="D" destinationPoint="E" length="8000" maxVelocity="1000" maxReverseVelocity="0" locked="false">
    <pathLayout connectionType="ELBOW" layerId="0"/>
  </path>
  <path name="Ramp" sourcePoint="E" destinationPoint="F" length="8300" maxVelocity="1000" maxReverseVelocity="0" locked="false">
    <pathLayout connectionType="SLANTED" layerId="0"/>
  </path>
  <path name="West" sourcePoint="F" destinationPoint="001" length="16000" maxVelocity="1000" maxReverseVelocity="0" locked="false">
    <pathLayout connectionType="POLYPATH" layerId="0"><controlPoint x="-80" y="0"/></pathLayout>
  </path>
  <path name="In" sourcePoint="B" destinationPoint="Slot" length="4000" maxVelocity="500" maxReverseVelocity="300" locked="false"/>
  <path name="Bay" sourcePoint="001" destinationPoint="Park" length="4000" maxVelocity="500" maxReverseVelocity="500" locked="false"/>
  <path name="Socket" sourcePoint="F" destinationPoint="Plug" length="4000" maxVelocity="500" maxReverseVelocity="500" locked="false"/>
  <path name="Across" sourcePoint="B" destinationPoint="D" length="12000" maxVelocity="1000" maxReverseVelocity="0" locked="true"/>
  <vehicle name="Lift-01" energyLevelCritical="30" energyLevelGood="90" maxVelocity="1500" maxReverseVelocity="600" envelopeKey="wide">
    <boundingBox length="1600" width="800" height="2000" referenceOffsetX="-300" referenceOffsetY="100"/>
    <property name="loopback:initialPosition" value="Park"/>
    <property name="loopback:acceleration" value="400"/>
    <property name="loopback:deceleration" value="-700"/>
    <property name="loopback:operatingTime" value="12000"/>
    <property name="vda5050:serialNumber" value="1"/>
    <vehicleLayout color="#FF0000"/>
  </vehicle>
  <vehicle name="Lift-02" maxVelocity="1500" maxReverseVelocity="600">
    <boundingBox length="1600" width="800" height="2000" referenceOffsetX="-300" referenceOffsetY="100"/>
    <property name="loopback:acceleration" value="400"/>
    <property name="loopback:deceleration" value="-700"/>
  </vehicle>
  <locationType name="Transfer"><allowedOperation name="Load cargo"/><allowedOperation name="NOP"/></locationType>
  <locationType name="Power"><allowedOperation name="CHARGE"/></locationType>
  <locationType name="Door"><allowedPeripheralOperation name="Open"/></locationType>
  <location name="Rack" positionX="10000" positionY="-6000" positionZ="0" locked="false" type="Transfer"><link point="Slot"/></location>
  <location name="Dock" positionX="4000" positionY="16000" positionZ="0" locked="false" type="Transfer">
    <link point="E"/>
    <link point="D"><allowedOperation name="NOP"/></link>
  </location>
  <location name="Charger" positionX="-10000" positionY="12000" positionZ="0" locked="false" type="Power"><link point="Plug"/></location>
  <location name="Gate" positionX="5000" positionY="1000" positionZ="0" locked="false" type="Door"/>
  <block name="Crossing" type="SINGLE_VEHICLE_ONLY"><member name="South"/><member name="In"/></block>
  <visualLayout name="View" scaleX="50.0" scaleY="50.0">
    <layer id="0" ordinal="0" visible="true" name="Default layer" groupId="0"/>
    <layerGroup id="0" name="Default layer group" visible="true"/>
  </visualLayout>
</model>
