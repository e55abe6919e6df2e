// Runs vehicles of vda-5050-lib on a local broker, until its standard input ends.
// Usage: node vehicles.js PORT SPEED-UP SERIAL,X,Y,THETA...
const { AgvController, VirtualAgvAdapter } = require("vda-5050-lib");

const [port, timeLapse, ...vehicles] = process.argv.slice(2);
for (const vehicle of vehicles) {
  const [serialNumber, x, y, theta] = vehicle.split(",");
  const client = {
    interfaceName: "uagv",
    vdaVersion: "2.0.0",
    transport: { brokerUrl: `mqtt://127.0.0.1:${Number(port)}`, reconnectPeriod: 300 },
  };
  const start = { mapId: "floor", x: Number(x), y: Number(y), theta: Number(theta), lastNodeId: "" };
  new AgvController(
    { manufacturer: "lib", serialNumber },
    client,
    { agvAdapterType: VirtualAgvAdapter, publishVisualizationInterval: 40 },
    { vehicleSpeed: 1.5, tickRate: 50, timeLapse: Number(timeLapse), initialPosition: start },
  ).start();
}
process.stdin.on("end", () => process.exit(0)).resume();
