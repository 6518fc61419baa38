uniform sampler2D clouds;
uniform vec4 cloudLayer; // height; metres for each repeat of the texture; drift in x; opacity

float cloudAt(vec2 place) {
  return texture(clouds, (place - vec2(cloudLayer.z, 0)) / cloudLayer.y).r * cloudLayer.w;
}
