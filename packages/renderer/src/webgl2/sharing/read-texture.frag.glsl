uniform sampler2D picture;
uniform vec4 channels;
// The first texel to read, and the size of the whole copy.
uniform vec4 area;
out vec4 color;

void main() {
  color = texture(picture, (gl_FragCoord.xy + area.xy) / area.zw);
  if (channels != vec4(0)) color = vec4(dot(color, channels) + float(dot(channels, vec4(1)) < 0.0));
}
